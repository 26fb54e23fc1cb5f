<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='abi_texaddr_approximation_reason' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_entry' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_acquire' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_release' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_compare_words' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_decode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_decode_field' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_description_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_details_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_encode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_example_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_format_from_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_complete' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_get' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_get_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_object_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_object_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_set' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_tex_image' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_tex_storage' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_tex_sub_image' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_at' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_create_for_device' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_create_with_details' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_explain_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_get_device' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_get_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_named' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_lookup_kind_usage' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_mask' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_get_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_glsl' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_replay' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_run' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_program_spirv' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_reference_sample' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_sample' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_sampler_bind' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_sampler_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_sampler_state_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_set_border_slot' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_status_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_storage_position' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tile_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_alpha_mask' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_clip' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_get_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_get_tile' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_regions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_create_for_plan' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_sample' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_sample_batch' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_trace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_update_storage' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_view_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_view_storage' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_wrap_from_gl' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='&lt;stdin&gt;' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='type-id-1'/>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='256' id='type-id-2'>
      <subrange length='32' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='576' id='type-id-5'>
      <subrange length='72' type-id='type-id-3' id='type-id-6'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='type-id-7'/>
    <array-type-def dimensions='2' type-id='type-id-7' size-in-bits='256' id='type-id-8'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-7' size-in-bits='256' id='type-id-10'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <type-decl name='float' size-in-bits='32' id='type-id-12'/>
    <array-type-def dimensions='1' type-id='type-id-12' size-in-bits='512' id='type-id-13'>
      <subrange length='16' type-id='type-id-3' id='type-id-14'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-12' size-in-bits='64' id='type-id-15'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-12' size-in-bits='96' id='type-id-16'>
      <subrange length='3' type-id='type-id-3' id='type-id-17'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-12' size-in-bits='128' id='type-id-18'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <type-decl name='int' size-in-bits='32' id='type-id-19'/>
    <array-type-def dimensions='1' type-id='type-id-20' size-in-bits='64' id='type-id-21'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-20' size-in-bits='96' id='type-id-22'>
      <subrange length='3' type-id='type-id-3' id='type-id-17'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-20' size-in-bits='128' id='type-id-23'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-24' size-in-bits='256' id='type-id-25'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <array-type-def dimensions='2' type-id='type-id-26' size-in-bits='64' id='type-id-27'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <type-decl name='long int' size-in-bits='64' id='type-id-28'/>
    <type-decl name='signed char' size-in-bits='8' id='type-id-29'/>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='128' id='type-id-31'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <class-decl name='texaddr_abilities' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-32'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='word_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='wrap_codes' type-id='type-id-34' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='shader_ops' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='features' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='border_storage' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='border_entry_bytes' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='border_slots' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='datapath' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='max_size' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='outside_words' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='quirks' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='reserved' type-id='type-id-35' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_axis_trace' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-36'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fixed' type-id='type-id-24' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='fraction_bits' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='fraction' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='taps' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_decoded' size-in-bits='1792' is-struct='yes' visibility='default' id='type-id-38'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='state' type-id='type-id-39' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='border_slot' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='field_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='reserved_code_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='736'>
        <var-decl name='stray_bits' type-id='type-id-40' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1632'>
        <var-decl name='reserved' type-id='type-id-41' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_description' size-in-bits='1344' is-struct='yes' visibility='default' id='type-id-42'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-43' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='fields' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='field_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='abilities' type-id='type-id-32' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='border_encoding' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='992'>
        <var-decl name='linear_only_modes' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='npot_modes' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1056'>
        <var-decl name='cube_modes' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='reserved' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_details' size-in-bits='1152' is-struct='yes' visibility='default' id='type-id-45'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fields' type-id='type-id-46' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='field_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lacks' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='border_written' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='border_follows_swizzle' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='max_lod_bias' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='max_anisotropy' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='unmipped_min_lod' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='unmipped_max_lod' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='unmipped_span' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='within_levels' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='least_max_lod' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='lowers_min_lod' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='raises_max_lod' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='nearest_mip_addend' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='max_instructions' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='max_alu_ops' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='max_taps' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='max_indirections' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='reserved' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_device' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-48'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='capabilities' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='max_lod_bias' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='max_anisotropy' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='max_size' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='reserved' type-id='type-id-49' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_exception' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-50'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='when' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='unless' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='code' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='reserved' type-id='type-id-51' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_field_description' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-52'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='role' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='word' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='low_bit' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='width' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='code_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='codes' type-id='type-id-34' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='fraction_bits' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='rounds' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='reserved' type-id='type-id-41' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_field_details' size-in-bits='1536' is-struct='yes' visibility='default' id='type-id-53'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='field' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='code_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='codes' type-id='type-id-54' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='is_float' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='range' type-id='type-id-15' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='addend' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='736'>
        <var-decl name='zero_code' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='exception_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='800'>
        <var-decl name='exceptions' type-id='type-id-55' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1312'>
        <var-decl name='reserved' type-id='type-id-56' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_field_value' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-57'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='meaning' type-id='type-id-2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='word' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='low_bit' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='width' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='value' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='is_reserved_code' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_format' size-in-bits='96' is-struct='yes' visibility='default' id='type-id-59'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='base' type-id='type-id-60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8'>
        <var-decl name='numeric' type-id='type-id-60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='order' type-id='type-id-60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='compression' type-id='type-id-60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='widths' type-id='type-id-61' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='padding' type-id='type-id-62' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='reserved' type-id='type-id-63' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_gl_context' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-64'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='api' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='version' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='extensions' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='reserved' type-id='type-id-41' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_gl_image' size-in-bits='320' is-struct='yes' visibility='default' id='type-id-65'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='format' type-id='type-id-59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='size' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='border' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='has_stencil' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_gpu_info' size-in-bits='3008' is-struct='yes' visibility='default' id='type-id-66'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='abilities' type-id='type-id-32' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='wrap_mask' type-id='type-id-40' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2240'>
        <var-decl name='default_view' type-id='type-id-67' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2752'>
        <var-decl name='reserved' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_instruction' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-68'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opcode' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='result' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='immediate' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='args' type-id='type-id-49' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='reserved' type-id='type-id-41' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_level' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-69'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='type-id-70' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='row_pitch' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='slice_pitch' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='reserved' type-id='type-id-31' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_level_trace' size-in-bits='5120' is-struct='yes' visibility='default' id='type-id-71'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='level' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='share' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='axis_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='tap_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='axes' type-id='type-id-72' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='taps' type-id='type-id-73' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4992'>
        <var-decl name='reserved' type-id='type-id-74' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_lookup' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-75'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='coord' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lod_source' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='flags' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='gather' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='offset' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='lod' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='ddx' type-id='type-id-16' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='ddy' type-id='type-id-16' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='reference' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='projector' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='gather_offsets' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_lookup_kind' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-76'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='target' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='result' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='lod_source' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='flags' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='gather' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='offset' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='gather_offsets' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_piece' size-in-bits='4672' is-struct='yes' visibility='default' id='type-id-77'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='region' type-id='type-id-78' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='vertex_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1504'>
        <var-decl name='vertices' type-id='type-id-79' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4576'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_plan' size-in-bits='3584' is-struct='yes' visibility='default' id='type-id-80'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='words' type-id='type-id-40' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='key' type-id='type-id-81' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='uniforms' type-id='type-id-82' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='hardware_state' type-id='type-id-39' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2112'>
        <var-decl name='hardware_view' type-id='type-id-67' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2624'>
        <var-decl name='routes' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2720'>
        <var-decl name='missing' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2752'>
        <var-decl name='approximation' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2784'>
        <var-decl name='border_slot' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2816'>
        <var-decl name='reserved' type-id='type-id-83' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_program_info' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-84'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='instruction_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='taps' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='alu_ops' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='tap_target' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='shader_ops' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='indirections' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='exceeds_budget' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='reserved' type-id='type-id-41' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_region' size-in-bits='1472' is-struct='yes' visibility='default' id='type-id-78'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='tile' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='range' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='matrix' type-id='type-id-13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='mask_matrix' type-id='type-id-13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='reserved' type-id='type-id-74' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_sampler' size-in-bits='1792' is-struct='yes' visibility='default' id='type-id-85'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='state' type-id='type-id-39' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='words' type-id='type-id-40' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1536'>
        <var-decl name='key' type-id='type-id-81' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1600'>
        <var-decl name='reserved' type-id='type-id-35' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_sampler_state' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-39'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='wrap' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='min_img_filter' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='mag_img_filter' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='min_mip_filter' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='compare' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='flags' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='options' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='max_anisotropy' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='lod_bias' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='min_lod' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='max_lod' type-id='type-id-12' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='border_color' type-id='type-id-86' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='reduction_mode' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tap_trace' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-87'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='position' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='kind' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='weight' type-id='type-id-81' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='value' type-id='type-id-25' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_texture' size-in-bits='7168' is-struct='yes' visibility='default' id='type-id-88'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='view' type-id='type-id-67' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='levels' type-id='type-id-89' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='7040'>
        <var-decl name='reserved' type-id='type-id-74' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tile' size-in-bits='1024' is-struct='yes' visibility='default' id='type-id-90'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='origin' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='range' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='matrix' type-id='type-id-13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='reserved' type-id='type-id-74' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tiling' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-91'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='max_size' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='levels' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='for_storage' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tiling_info' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-92'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='grid' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tile_size' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='levels' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_trace' size-in-bits='11008' is-struct='yes' visibility='default' id='type-id-93'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='lod' type-id='type-id-20' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='minifies' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='weight_bits' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='level_count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='levels' type-id='type-id-94' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='10368'>
        <var-decl name='sums' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='10624'>
        <var-decl name='result' type-id='type-id-86' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='10752'>
        <var-decl name='reserved' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_uniforms' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-82'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lod' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='border' type-id='type-id-86' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='storage' type-id='type-id-18' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_vertex' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-95'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='position' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='coord' type-id='type-id-15' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='weights' type-id='type-id-16' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_view' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-67'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='target' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='format' type-id='type-id-59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='size' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='levels' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='border' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='swizzle' type-id='type-id-74' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='reserved' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_words' size-in-bits='896' is-struct='yes' visibility='default' id='type-id-40'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='words' type-id='type-id-83' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='count' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='800'>
        <var-decl name='needs_border_slot' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <array-type-def dimensions='1' type-id='type-id-36' size-in-bits='768' id='type-id-72'>
      <subrange length='3' type-id='type-id-3' id='type-id-17'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-50' size-in-bits='512' id='type-id-55'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-69' size-in-bits='6528' id='type-id-89'>
      <subrange length='17' type-id='type-id-3' id='type-id-96'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-71' size-in-bits='10240' id='type-id-94'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-87' size-in-bits='4096' id='type-id-73'>
      <subrange length='8' type-id='type-id-3' id='type-id-97'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-95' size-in-bits='3072' id='type-id-79'>
      <subrange length='8' type-id='type-id-3' id='type-id-97'/>
    </array-type-def>
    <typedef-decl name='__int32_t' type-id='type-id-19' id='type-id-98'/>
    <typedef-decl name='__int64_t' type-id='type-id-28' id='type-id-99'/>
    <typedef-decl name='__int8_t' type-id='type-id-29' id='type-id-100'/>
    <typedef-decl name='__uint16_t' type-id='type-id-101' id='type-id-102'/>
    <typedef-decl name='__uint32_t' type-id='type-id-103' id='type-id-104'/>
    <typedef-decl name='__uint64_t' type-id='type-id-3' id='type-id-105'/>
    <typedef-decl name='__uint8_t' type-id='type-id-106' id='type-id-107'/>
    <typedef-decl name='int32_t' type-id='type-id-98' id='type-id-20'/>
    <typedef-decl name='int64_t' type-id='type-id-99' id='type-id-24'/>
    <typedef-decl name='int8_t' type-id='type-id-100' id='type-id-26'/>
    <typedef-decl name='size_t' type-id='type-id-3' id='type-id-30'/>
    <typedef-decl name='texaddr_emit_fn' type-id='type-id-108' id='type-id-109'/>
    <typedef-decl name='texaddr_status' type-id='type-id-33' id='type-id-110'/>
    <typedef-decl name='uint16_t' type-id='type-id-102' id='type-id-111'/>
    <typedef-decl name='uint32_t' type-id='type-id-104' id='type-id-33'/>
    <typedef-decl name='uint64_t' type-id='type-id-105' id='type-id-81'/>
    <typedef-decl name='uint8_t' type-id='type-id-107' id='type-id-60'/>
    <array-type-def dimensions='1' type-id='type-id-111' size-in-bits='16' id='type-id-63'>
      <subrange length='1' type-id='type-id-3' id='type-id-112'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='384' id='type-id-49'>
      <subrange length='12' type-id='type-id-3' id='type-id-113'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='480' id='type-id-47'>
      <subrange length='15' type-id='type-id-3' id='type-id-114'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='544' id='type-id-54'>
      <subrange length='17' type-id='type-id-3' id='type-id-96'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='32' id='type-id-51'>
      <subrange length='1' type-id='type-id-3' id='type-id-112'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='768' id='type-id-83'>
      <subrange length='24' type-id='type-id-3' id='type-id-115'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='64' id='type-id-37'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='96' id='type-id-58'>
      <subrange length='3' type-id='type-id-3' id='type-id-17'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='128' id='type-id-74'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='160' id='type-id-41'>
      <subrange length='5' type-id='type-id-3' id='type-id-116'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='192' id='type-id-35'>
      <subrange length='6' type-id='type-id-3' id='type-id-117'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='224' id='type-id-56'>
      <subrange length='7' type-id='type-id-3' id='type-id-118'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-33' size-in-bits='256' id='type-id-34'>
      <subrange length='8' type-id='type-id-3' id='type-id-97'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-60' size-in-bits='16' id='type-id-62'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-60' size-in-bits='32' id='type-id-61'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <union-decl name='texaddr_color' size-in-bits='128' visibility='default' id='type-id-86'>
      <data-member access='public'>
        <var-decl name='f' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='i' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='ui' type-id='type-id-74' visibility='default'/>
      </data-member>
    </union-decl>
    <type-decl name='unsigned char' size-in-bits='8' id='type-id-106'/>
    <type-decl name='unsigned int' size-in-bits='32' id='type-id-103'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='type-id-3'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='type-id-101'/>
    <pointer-type-def type-id='type-id-1' size-in-bits='64' id='type-id-119'/>
    <qualified-type-def type-id='type-id-1' const='yes' id='type-id-120'/>
    <pointer-type-def type-id='type-id-120' size-in-bits='64' id='type-id-43'/>
    <pointer-type-def type-id='type-id-121' size-in-bits='64' id='type-id-122'/>
    <pointer-type-def type-id='type-id-123' size-in-bits='64' id='type-id-124'/>
    <qualified-type-def type-id='type-id-7' const='yes' id='type-id-125'/>
    <pointer-type-def type-id='type-id-125' size-in-bits='64' id='type-id-126'/>
    <qualified-type-def type-id='type-id-12' const='yes' id='type-id-127'/>
    <pointer-type-def type-id='type-id-127' size-in-bits='64' id='type-id-128'/>
    <qualified-type-def type-id='type-id-20' const='yes' id='type-id-129'/>
    <pointer-type-def type-id='type-id-129' size-in-bits='64' id='type-id-130'/>
    <qualified-type-def type-id='type-id-86' const='yes' id='type-id-131'/>
    <pointer-type-def type-id='type-id-131' size-in-bits='64' id='type-id-132'/>
    <qualified-type-def type-id='type-id-42' const='yes' id='type-id-133'/>
    <pointer-type-def type-id='type-id-133' size-in-bits='64' id='type-id-134'/>
    <qualified-type-def type-id='type-id-45' const='yes' id='type-id-135'/>
    <pointer-type-def type-id='type-id-135' size-in-bits='64' id='type-id-136'/>
    <qualified-type-def type-id='type-id-48' const='yes' id='type-id-137'/>
    <pointer-type-def type-id='type-id-137' size-in-bits='64' id='type-id-138'/>
    <qualified-type-def type-id='type-id-52' const='yes' id='type-id-139'/>
    <pointer-type-def type-id='type-id-139' size-in-bits='64' id='type-id-44'/>
    <qualified-type-def type-id='type-id-53' const='yes' id='type-id-140'/>
    <pointer-type-def type-id='type-id-140' size-in-bits='64' id='type-id-46'/>
    <qualified-type-def type-id='type-id-59' const='yes' id='type-id-141'/>
    <pointer-type-def type-id='type-id-141' size-in-bits='64' id='type-id-142'/>
    <qualified-type-def type-id='type-id-64' const='yes' id='type-id-143'/>
    <pointer-type-def type-id='type-id-143' size-in-bits='64' id='type-id-144'/>
    <qualified-type-def type-id='type-id-65' const='yes' id='type-id-145'/>
    <pointer-type-def type-id='type-id-145' size-in-bits='64' id='type-id-146'/>
    <qualified-type-def type-id='type-id-147' const='yes' id='type-id-148'/>
    <pointer-type-def type-id='type-id-148' size-in-bits='64' id='type-id-149'/>
    <qualified-type-def type-id='type-id-150' const='yes' id='type-id-151'/>
    <pointer-type-def type-id='type-id-151' size-in-bits='64' id='type-id-152'/>
    <pointer-type-def type-id='type-id-152' size-in-bits='64' id='type-id-153'/>
    <qualified-type-def type-id='type-id-68' const='yes' id='type-id-154'/>
    <pointer-type-def type-id='type-id-154' size-in-bits='64' id='type-id-155'/>
    <qualified-type-def type-id='type-id-69' const='yes' id='type-id-156'/>
    <pointer-type-def type-id='type-id-156' size-in-bits='64' id='type-id-157'/>
    <qualified-type-def type-id='type-id-75' const='yes' id='type-id-158'/>
    <pointer-type-def type-id='type-id-158' size-in-bits='64' id='type-id-159'/>
    <qualified-type-def type-id='type-id-76' const='yes' id='type-id-160'/>
    <pointer-type-def type-id='type-id-160' size-in-bits='64' id='type-id-161'/>
    <qualified-type-def type-id='type-id-80' const='yes' id='type-id-162'/>
    <pointer-type-def type-id='type-id-162' size-in-bits='64' id='type-id-163'/>
    <qualified-type-def type-id='type-id-164' const='yes' id='type-id-165'/>
    <pointer-type-def type-id='type-id-165' size-in-bits='64' id='type-id-166'/>
    <qualified-type-def type-id='type-id-85' const='yes' id='type-id-167'/>
    <pointer-type-def type-id='type-id-167' size-in-bits='64' id='type-id-168'/>
    <qualified-type-def type-id='type-id-39' const='yes' id='type-id-169'/>
    <pointer-type-def type-id='type-id-169' size-in-bits='64' id='type-id-170'/>
    <qualified-type-def type-id='type-id-88' const='yes' id='type-id-171'/>
    <pointer-type-def type-id='type-id-171' size-in-bits='64' id='type-id-172'/>
    <qualified-type-def type-id='type-id-91' const='yes' id='type-id-173'/>
    <pointer-type-def type-id='type-id-173' size-in-bits='64' id='type-id-174'/>
    <qualified-type-def type-id='type-id-82' const='yes' id='type-id-175'/>
    <pointer-type-def type-id='type-id-175' size-in-bits='64' id='type-id-176'/>
    <qualified-type-def type-id='type-id-177' const='yes' id='type-id-178'/>
    <pointer-type-def type-id='type-id-178' size-in-bits='64' id='type-id-179'/>
    <qualified-type-def type-id='type-id-95' const='yes' id='type-id-180'/>
    <pointer-type-def type-id='type-id-180' size-in-bits='64' id='type-id-181'/>
    <qualified-type-def type-id='type-id-67' const='yes' id='type-id-182'/>
    <pointer-type-def type-id='type-id-182' size-in-bits='64' id='type-id-183'/>
    <qualified-type-def type-id='type-id-33' const='yes' id='type-id-184'/>
    <pointer-type-def type-id='type-id-184' size-in-bits='64' id='type-id-185'/>
    <pointer-type-def type-id='type-id-30' size-in-bits='64' id='type-id-186'/>
    <pointer-type-def type-id='type-id-187' size-in-bits='64' id='type-id-188'/>
    <pointer-type-def type-id='type-id-188' size-in-bits='64' id='type-id-189'/>
    <pointer-type-def type-id='type-id-86' size-in-bits='64' id='type-id-190'/>
    <pointer-type-def type-id='type-id-38' size-in-bits='64' id='type-id-191'/>
    <pointer-type-def type-id='type-id-42' size-in-bits='64' id='type-id-192'/>
    <pointer-type-def type-id='type-id-45' size-in-bits='64' id='type-id-193'/>
    <pointer-type-def type-id='type-id-48' size-in-bits='64' id='type-id-194'/>
    <pointer-type-def type-id='type-id-57' size-in-bits='64' id='type-id-195'/>
    <pointer-type-def type-id='type-id-59' size-in-bits='64' id='type-id-196'/>
    <pointer-type-def type-id='type-id-65' size-in-bits='64' id='type-id-197'/>
    <pointer-type-def type-id='type-id-147' size-in-bits='64' id='type-id-198'/>
    <pointer-type-def type-id='type-id-198' size-in-bits='64' id='type-id-199'/>
    <pointer-type-def type-id='type-id-150' size-in-bits='64' id='type-id-200'/>
    <pointer-type-def type-id='type-id-200' size-in-bits='64' id='type-id-201'/>
    <pointer-type-def type-id='type-id-66' size-in-bits='64' id='type-id-202'/>
    <pointer-type-def type-id='type-id-77' size-in-bits='64' id='type-id-203'/>
    <pointer-type-def type-id='type-id-80' size-in-bits='64' id='type-id-204'/>
    <pointer-type-def type-id='type-id-164' size-in-bits='64' id='type-id-205'/>
    <pointer-type-def type-id='type-id-205' size-in-bits='64' id='type-id-206'/>
    <pointer-type-def type-id='type-id-84' size-in-bits='64' id='type-id-207'/>
    <pointer-type-def type-id='type-id-78' size-in-bits='64' id='type-id-208'/>
    <pointer-type-def type-id='type-id-85' size-in-bits='64' id='type-id-209'/>
    <pointer-type-def type-id='type-id-39' size-in-bits='64' id='type-id-210'/>
    <pointer-type-def type-id='type-id-90' size-in-bits='64' id='type-id-211'/>
    <pointer-type-def type-id='type-id-92' size-in-bits='64' id='type-id-212'/>
    <pointer-type-def type-id='type-id-93' size-in-bits='64' id='type-id-213'/>
    <pointer-type-def type-id='type-id-177' size-in-bits='64' id='type-id-214'/>
    <pointer-type-def type-id='type-id-214' size-in-bits='64' id='type-id-215'/>
    <pointer-type-def type-id='type-id-67' size-in-bits='64' id='type-id-216'/>
    <pointer-type-def type-id='type-id-40' size-in-bits='64' id='type-id-217'/>
    <pointer-type-def type-id='type-id-218' size-in-bits='64' id='type-id-219'/>
    <pointer-type-def type-id='type-id-220' size-in-bits='64' id='type-id-221'/>
    <pointer-type-def type-id='type-id-222' size-in-bits='64' id='type-id-223'/>
    <pointer-type-def type-id='type-id-224' size-in-bits='64' id='type-id-225'/>
    <pointer-type-def type-id='type-id-226' size-in-bits='64' id='type-id-227'/>
    <pointer-type-def type-id='type-id-228' size-in-bits='64' id='type-id-229'/>
    <pointer-type-def type-id='type-id-230' size-in-bits='64' id='type-id-231'/>
    <pointer-type-def type-id='type-id-232' size-in-bits='64' id='type-id-233'/>
    <pointer-type-def type-id='type-id-234' size-in-bits='64' id='type-id-235'/>
    <pointer-type-def type-id='type-id-236' size-in-bits='64' id='type-id-237'/>
    <pointer-type-def type-id='type-id-238' size-in-bits='64' id='type-id-239'/>
    <pointer-type-def type-id='type-id-240' size-in-bits='64' id='type-id-241'/>
    <pointer-type-def type-id='type-id-242' size-in-bits='64' id='type-id-243'/>
    <pointer-type-def type-id='type-id-244' size-in-bits='64' id='type-id-245'/>
    <pointer-type-def type-id='type-id-246' size-in-bits='64' id='type-id-247'/>
    <pointer-type-def type-id='type-id-248' size-in-bits='64' id='type-id-249'/>
    <pointer-type-def type-id='type-id-250' size-in-bits='64' id='type-id-251'/>
    <pointer-type-def type-id='type-id-252' size-in-bits='64' id='type-id-253'/>
    <pointer-type-def type-id='type-id-254' size-in-bits='64' id='type-id-255'/>
    <pointer-type-def type-id='type-id-256' size-in-bits='64' id='type-id-257'/>
    <pointer-type-def type-id='type-id-258' size-in-bits='64' id='type-id-259'/>
    <pointer-type-def type-id='type-id-260' size-in-bits='64' id='type-id-261'/>
    <pointer-type-def type-id='type-id-262' size-in-bits='64' id='type-id-263'/>
    <pointer-type-def type-id='type-id-264' size-in-bits='64' id='type-id-265'/>
    <pointer-type-def type-id='type-id-266' size-in-bits='64' id='type-id-267'/>
    <pointer-type-def type-id='type-id-268' size-in-bits='64' id='type-id-269'/>
    <pointer-type-def type-id='type-id-270' size-in-bits='64' id='type-id-271'/>
    <pointer-type-def type-id='type-id-272' size-in-bits='64' id='type-id-273'/>
    <pointer-type-def type-id='type-id-274' size-in-bits='64' id='type-id-275'/>
    <pointer-type-def type-id='type-id-276' size-in-bits='64' id='type-id-277'/>
    <pointer-type-def type-id='type-id-278' size-in-bits='64' id='type-id-279'/>
    <pointer-type-def type-id='type-id-280' size-in-bits='64' id='type-id-281'/>
    <pointer-type-def type-id='type-id-282' size-in-bits='64' id='type-id-283'/>
    <pointer-type-def type-id='type-id-284' size-in-bits='64' id='type-id-285'/>
    <pointer-type-def type-id='type-id-286' size-in-bits='64' id='type-id-287'/>
    <pointer-type-def type-id='type-id-288' size-in-bits='64' id='type-id-289'/>
    <pointer-type-def type-id='type-id-290' size-in-bits='64' id='type-id-291'/>
    <pointer-type-def type-id='type-id-292' size-in-bits='64' id='type-id-293'/>
    <pointer-type-def type-id='type-id-294' size-in-bits='64' id='type-id-295'/>
    <pointer-type-def type-id='type-id-296' size-in-bits='64' id='type-id-297'/>
    <pointer-type-def type-id='type-id-298' size-in-bits='64' id='type-id-299'/>
    <pointer-type-def type-id='type-id-300' size-in-bits='64' id='type-id-301'/>
    <pointer-type-def type-id='type-id-302' size-in-bits='64' id='type-id-303'/>
    <pointer-type-def type-id='type-id-304' size-in-bits='64' id='type-id-305'/>
    <pointer-type-def type-id='type-id-306' size-in-bits='64' id='type-id-307'/>
    <pointer-type-def type-id='type-id-308' size-in-bits='64' id='type-id-309'/>
    <pointer-type-def type-id='type-id-310' size-in-bits='64' id='type-id-311'/>
    <pointer-type-def type-id='type-id-312' size-in-bits='64' id='type-id-313'/>
    <pointer-type-def type-id='type-id-314' size-in-bits='64' id='type-id-315'/>
    <pointer-type-def type-id='type-id-316' size-in-bits='64' id='type-id-317'/>
    <pointer-type-def type-id='type-id-318' size-in-bits='64' id='type-id-319'/>
    <pointer-type-def type-id='type-id-320' size-in-bits='64' id='type-id-321'/>
    <pointer-type-def type-id='type-id-322' size-in-bits='64' id='type-id-323'/>
    <pointer-type-def type-id='type-id-324' size-in-bits='64' id='type-id-325'/>
    <pointer-type-def type-id='type-id-326' size-in-bits='64' id='type-id-327'/>
    <pointer-type-def type-id='type-id-328' size-in-bits='64' id='type-id-329'/>
    <pointer-type-def type-id='type-id-330' size-in-bits='64' id='type-id-331'/>
    <pointer-type-def type-id='type-id-332' size-in-bits='64' id='type-id-333'/>
    <pointer-type-def type-id='type-id-334' size-in-bits='64' id='type-id-335'/>
    <pointer-type-def type-id='type-id-336' size-in-bits='64' id='type-id-337'/>
    <pointer-type-def type-id='type-id-33' size-in-bits='64' id='type-id-338'/>
    <pointer-type-def type-id='type-id-60' size-in-bits='64' id='type-id-339'/>
    <pointer-type-def type-id='type-id-340' size-in-bits='64' id='type-id-341'/>
    <pointer-type-def type-id='type-id-342' size-in-bits='64' id='type-id-343'/>
    <pointer-type-def type-id='type-id-344' size-in-bits='64' id='type-id-345'/>
    <pointer-type-def type-id='type-id-346' size-in-bits='64' id='type-id-347'/>
    <pointer-type-def type-id='type-id-348' size-in-bits='64' id='type-id-349'/>
    <pointer-type-def type-id='type-id-350' size-in-bits='64' id='type-id-70'/>
    <pointer-type-def type-id='type-id-351' size-in-bits='64' id='type-id-108'/>
    <qualified-type-def type-id='type-id-70' const='yes' id='type-id-352'/>
    <pointer-type-def type-id='type-id-352' size-in-bits='64' id='type-id-353'/>
    <pointer-type-def type-id='type-id-70' size-in-bits='64' id='type-id-354'/>
    <class-decl name='texaddr_border_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-187'/>
    <class-decl name='texaddr_gl_object' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-147'/>
    <class-decl name='texaddr_gpu' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-150'/>
    <class-decl name='texaddr_program' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-164'/>
    <class-decl name='texaddr_unit' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-177'/>
    <type-decl name='void' id='type-id-350'/>
    <var-decl name='abi_texaddr_approximation_reason' type-id='type-id-331' mangled-name='abi_texaddr_approximation_reason' visibility='default' elf-symbol-id='abi_texaddr_approximation_reason'/>
    <var-decl name='abi_texaddr_border_entry' type-id='type-id-241' mangled-name='abi_texaddr_border_entry' visibility='default' elf-symbol-id='abi_texaddr_border_entry'/>
    <var-decl name='abi_texaddr_border_table_acquire' type-id='type-id-313' mangled-name='abi_texaddr_border_table_acquire' visibility='default' elf-symbol-id='abi_texaddr_border_table_acquire'/>
    <var-decl name='abi_texaddr_border_table_count' type-id='type-id-317' mangled-name='abi_texaddr_border_table_count' visibility='default' elf-symbol-id='abi_texaddr_border_table_count'/>
    <var-decl name='abi_texaddr_border_table_create' type-id='type-id-273' mangled-name='abi_texaddr_border_table_create' visibility='default' elf-symbol-id='abi_texaddr_border_table_create'/>
    <var-decl name='abi_texaddr_border_table_destroy' type-id='type-id-341' mangled-name='abi_texaddr_border_table_destroy' visibility='default' elf-symbol-id='abi_texaddr_border_table_destroy'/>
    <var-decl name='abi_texaddr_border_table_release' type-id='type-id-315' mangled-name='abi_texaddr_border_table_release' visibility='default' elf-symbol-id='abi_texaddr_border_table_release'/>
    <var-decl name='abi_texaddr_compare_words' type-id='type-id-255' mangled-name='abi_texaddr_compare_words' visibility='default' elf-symbol-id='abi_texaddr_compare_words'/>
    <var-decl name='abi_texaddr_decode' type-id='type-id-257' mangled-name='abi_texaddr_decode' visibility='default' elf-symbol-id='abi_texaddr_decode'/>
    <var-decl name='abi_texaddr_decode_field' type-id='type-id-259' mangled-name='abi_texaddr_decode_field' visibility='default' elf-symbol-id='abi_texaddr_decode_field'/>
    <var-decl name='abi_texaddr_description_init' type-id='type-id-319' mangled-name='abi_texaddr_description_init' visibility='default' elf-symbol-id='abi_texaddr_description_init'/>
    <var-decl name='abi_texaddr_details_init' type-id='type-id-321' mangled-name='abi_texaddr_details_init' visibility='default' elf-symbol-id='abi_texaddr_details_init'/>
    <var-decl name='abi_texaddr_encode' type-id='type-id-251' mangled-name='abi_texaddr_encode' visibility='default' elf-symbol-id='abi_texaddr_encode'/>
    <var-decl name='abi_texaddr_example_state' type-id='type-id-267' mangled-name='abi_texaddr_example_state' visibility='default' elf-symbol-id='abi_texaddr_example_state'/>
    <var-decl name='abi_texaddr_format_from_name' type-id='type-id-223' mangled-name='abi_texaddr_format_from_name' visibility='default' elf-symbol-id='abi_texaddr_format_from_name'/>
    <var-decl name='abi_texaddr_gl_complete' type-id='type-id-235' mangled-name='abi_texaddr_gl_complete' visibility='default' elf-symbol-id='abi_texaddr_gl_complete'/>
    <var-decl name='abi_texaddr_gl_get' type-id='type-id-239' mangled-name='abi_texaddr_gl_get' visibility='default' elf-symbol-id='abi_texaddr_gl_get'/>
    <var-decl name='abi_texaddr_gl_get_state' type-id='type-id-237' mangled-name='abi_texaddr_gl_get_state' visibility='default' elf-symbol-id='abi_texaddr_gl_get_state'/>
    <var-decl name='abi_texaddr_gl_object_create' type-id='type-id-233' mangled-name='abi_texaddr_gl_object_create' visibility='default' elf-symbol-id='abi_texaddr_gl_object_create'/>
    <var-decl name='abi_texaddr_gl_object_destroy' type-id='type-id-343' mangled-name='abi_texaddr_gl_object_destroy' visibility='default' elf-symbol-id='abi_texaddr_gl_object_destroy'/>
    <var-decl name='abi_texaddr_gl_set' type-id='type-id-325' mangled-name='abi_texaddr_gl_set' visibility='default' elf-symbol-id='abi_texaddr_gl_set'/>
    <var-decl name='abi_texaddr_gl_tex_image' type-id='type-id-229' mangled-name='abi_texaddr_gl_tex_image' visibility='default' elf-symbol-id='abi_texaddr_gl_tex_image'/>
    <var-decl name='abi_texaddr_gl_tex_storage' type-id='type-id-323' mangled-name='abi_texaddr_gl_tex_storage' visibility='default' elf-symbol-id='abi_texaddr_gl_tex_storage'/>
    <var-decl name='abi_texaddr_gl_tex_sub_image' type-id='type-id-231' mangled-name='abi_texaddr_gl_tex_sub_image' visibility='default' elf-symbol-id='abi_texaddr_gl_tex_sub_image'/>
    <var-decl name='abi_texaddr_gpu_at' type-id='type-id-329' mangled-name='abi_texaddr_gpu_at' visibility='default' elf-symbol-id='abi_texaddr_gpu_at'/>
    <var-decl name='abi_texaddr_gpu_create' type-id='type-id-225' mangled-name='abi_texaddr_gpu_create' visibility='default' elf-symbol-id='abi_texaddr_gpu_create'/>
    <var-decl name='abi_texaddr_gpu_create_for_device' type-id='type-id-243' mangled-name='abi_texaddr_gpu_create_for_device' visibility='default' elf-symbol-id='abi_texaddr_gpu_create_for_device'/>
    <var-decl name='abi_texaddr_gpu_create_with_details' type-id='type-id-227' mangled-name='abi_texaddr_gpu_create_with_details' visibility='default' elf-symbol-id='abi_texaddr_gpu_create_with_details'/>
    <var-decl name='abi_texaddr_gpu_destroy' type-id='type-id-345' mangled-name='abi_texaddr_gpu_destroy' visibility='default' elf-symbol-id='abi_texaddr_gpu_destroy'/>
    <var-decl name='abi_texaddr_gpu_explain_name' type-id='type-id-219' mangled-name='abi_texaddr_gpu_explain_name' visibility='default' elf-symbol-id='abi_texaddr_gpu_explain_name'/>
    <var-decl name='abi_texaddr_gpu_get_device' type-id='type-id-263' mangled-name='abi_texaddr_gpu_get_device' visibility='default' elf-symbol-id='abi_texaddr_gpu_get_device'/>
    <var-decl name='abi_texaddr_gpu_get_info' type-id='type-id-265' mangled-name='abi_texaddr_gpu_get_info' visibility='default' elf-symbol-id='abi_texaddr_gpu_get_info'/>
    <var-decl name='abi_texaddr_gpu_named' type-id='type-id-221' mangled-name='abi_texaddr_gpu_named' visibility='default' elf-symbol-id='abi_texaddr_gpu_named'/>
    <var-decl name='abi_texaddr_lookup_kind_usage' type-id='type-id-275' mangled-name='abi_texaddr_lookup_kind_usage' visibility='default' elf-symbol-id='abi_texaddr_lookup_kind_usage'/>
    <var-decl name='abi_texaddr_mask' type-id='type-id-337' mangled-name='abi_texaddr_mask' visibility='default' elf-symbol-id='abi_texaddr_mask'/>
    <var-decl name='abi_texaddr_program_create' type-id='type-id-271' mangled-name='abi_texaddr_program_create' visibility='default' elf-symbol-id='abi_texaddr_program_create'/>
    <var-decl name='abi_texaddr_program_destroy' type-id='type-id-347' mangled-name='abi_texaddr_program_destroy' visibility='default' elf-symbol-id='abi_texaddr_program_destroy'/>
    <var-decl name='abi_texaddr_program_get_info' type-id='type-id-279' mangled-name='abi_texaddr_program_get_info' visibility='default' elf-symbol-id='abi_texaddr_program_get_info'/>
    <var-decl name='abi_texaddr_program_glsl' type-id='type-id-283' mangled-name='abi_texaddr_program_glsl' visibility='default' elf-symbol-id='abi_texaddr_program_glsl'/>
    <var-decl name='abi_texaddr_program_replay' type-id='type-id-281' mangled-name='abi_texaddr_program_replay' visibility='default' elf-symbol-id='abi_texaddr_program_replay'/>
    <var-decl name='abi_texaddr_program_run' type-id='type-id-277' mangled-name='abi_texaddr_program_run' visibility='default' elf-symbol-id='abi_texaddr_program_run'/>
    <var-decl name='abi_texaddr_program_spirv' type-id='type-id-285' mangled-name='abi_texaddr_program_spirv' visibility='default' elf-symbol-id='abi_texaddr_program_spirv'/>
    <var-decl name='abi_texaddr_reference_sample' type-id='type-id-287' mangled-name='abi_texaddr_reference_sample' visibility='default' elf-symbol-id='abi_texaddr_reference_sample'/>
    <var-decl name='abi_texaddr_sample' type-id='type-id-249' mangled-name='abi_texaddr_sample' visibility='default' elf-symbol-id='abi_texaddr_sample'/>
    <var-decl name='abi_texaddr_sampler_bind' type-id='type-id-247' mangled-name='abi_texaddr_sampler_bind' visibility='default' elf-symbol-id='abi_texaddr_sampler_bind'/>
    <var-decl name='abi_texaddr_sampler_init' type-id='type-id-253' mangled-name='abi_texaddr_sampler_init' visibility='default' elf-symbol-id='abi_texaddr_sampler_init'/>
    <var-decl name='abi_texaddr_sampler_state_init' type-id='type-id-327' mangled-name='abi_texaddr_sampler_state_init' visibility='default' elf-symbol-id='abi_texaddr_sampler_state_init'/>
    <var-decl name='abi_texaddr_set_border_slot' type-id='type-id-269' mangled-name='abi_texaddr_set_border_slot' visibility='default' elf-symbol-id='abi_texaddr_set_border_slot'/>
    <var-decl name='abi_texaddr_status_message' type-id='type-id-124' mangled-name='abi_texaddr_status_message' visibility='default' elf-symbol-id='abi_texaddr_status_message'/>
    <var-decl name='abi_texaddr_storage_position' type-id='type-id-311' mangled-name='abi_texaddr_storage_position' visibility='default' elf-symbol-id='abi_texaddr_storage_position'/>
    <var-decl name='abi_texaddr_tile_state' type-id='type-id-289' mangled-name='abi_texaddr_tile_state' visibility='default' elf-symbol-id='abi_texaddr_tile_state'/>
    <var-decl name='abi_texaddr_tiling_alpha_mask' type-id='type-id-337' mangled-name='abi_texaddr_tiling_alpha_mask' visibility='default' elf-symbol-id='abi_texaddr_tiling_alpha_mask'/>
    <var-decl name='abi_texaddr_tiling_clip' type-id='type-id-295' mangled-name='abi_texaddr_tiling_clip' visibility='default' elf-symbol-id='abi_texaddr_tiling_clip'/>
    <var-decl name='abi_texaddr_tiling_cut' type-id='type-id-299' mangled-name='abi_texaddr_tiling_cut' visibility='default' elf-symbol-id='abi_texaddr_tiling_cut'/>
    <var-decl name='abi_texaddr_tiling_get_info' type-id='type-id-291' mangled-name='abi_texaddr_tiling_get_info' visibility='default' elf-symbol-id='abi_texaddr_tiling_get_info'/>
    <var-decl name='abi_texaddr_tiling_get_tile' type-id='type-id-297' mangled-name='abi_texaddr_tiling_get_tile' visibility='default' elf-symbol-id='abi_texaddr_tiling_get_tile'/>
    <var-decl name='abi_texaddr_tiling_regions' type-id='type-id-293' mangled-name='abi_texaddr_tiling_regions' visibility='default' elf-symbol-id='abi_texaddr_tiling_regions'/>
    <var-decl name='abi_texaddr_unit_create' type-id='type-id-261' mangled-name='abi_texaddr_unit_create' visibility='default' elf-symbol-id='abi_texaddr_unit_create'/>
    <var-decl name='abi_texaddr_unit_create_for_plan' type-id='type-id-245' mangled-name='abi_texaddr_unit_create_for_plan' visibility='default' elf-symbol-id='abi_texaddr_unit_create_for_plan'/>
    <var-decl name='abi_texaddr_unit_destroy' type-id='type-id-349' mangled-name='abi_texaddr_unit_destroy' visibility='default' elf-symbol-id='abi_texaddr_unit_destroy'/>
    <var-decl name='abi_texaddr_unit_sample' type-id='type-id-303' mangled-name='abi_texaddr_unit_sample' visibility='default' elf-symbol-id='abi_texaddr_unit_sample'/>
    <var-decl name='abi_texaddr_unit_sample_batch' type-id='type-id-301' mangled-name='abi_texaddr_unit_sample_batch' visibility='default' elf-symbol-id='abi_texaddr_unit_sample_batch'/>
    <var-decl name='abi_texaddr_unit_trace' type-id='type-id-305' mangled-name='abi_texaddr_unit_trace' visibility='default' elf-symbol-id='abi_texaddr_unit_trace'/>
    <var-decl name='abi_texaddr_update_storage' type-id='type-id-309' mangled-name='abi_texaddr_update_storage' visibility='default' elf-symbol-id='abi_texaddr_update_storage'/>
    <var-decl name='abi_texaddr_version' type-id='type-id-122' mangled-name='abi_texaddr_version' visibility='default' elf-symbol-id='abi_texaddr_version'/>
    <var-decl name='abi_texaddr_view_init' type-id='type-id-333' mangled-name='abi_texaddr_view_init' visibility='default' elf-symbol-id='abi_texaddr_view_init'/>
    <var-decl name='abi_texaddr_view_storage' type-id='type-id-307' mangled-name='abi_texaddr_view_storage' visibility='default' elf-symbol-id='abi_texaddr_view_storage'/>
    <var-decl name='abi_texaddr_wrap_from_gl' type-id='type-id-335' mangled-name='abi_texaddr_wrap_from_gl' visibility='default' elf-symbol-id='abi_texaddr_wrap_from_gl'/>
    <function-type size-in-bits='64' id='type-id-121'>
      <return type-id='type-id-43'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-123'>
      <parameter type-id='type-id-110'/>
      <return type-id='type-id-43'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-218'>
      <parameter type-id='type-id-43'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-220'>
      <parameter type-id='type-id-43'/>
      <parameter type-id='type-id-153'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-222'>
      <parameter type-id='type-id-43'/>
      <parameter type-id='type-id-196'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-224'>
      <parameter type-id='type-id-134'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-201'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-226'>
      <parameter type-id='type-id-134'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-201'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-228'>
      <parameter type-id='type-id-144'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-142'/>
      <parameter type-id='type-id-130'/>
      <parameter type-id='type-id-20'/>
      <parameter type-id='type-id-197'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-230'>
      <parameter type-id='type-id-144'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-146'/>
      <parameter type-id='type-id-130'/>
      <parameter type-id='type-id-130'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-232'>
      <parameter type-id='type-id-144'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-199'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-234'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-146'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-338'/>
      <parameter type-id='type-id-216'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-236'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-210'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-238'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-240'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-338'/>
      <parameter type-id='type-id-30'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-242'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-138'/>
      <parameter type-id='type-id-201'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-244'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-172'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-215'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-246'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-168'/>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-188'/>
      <parameter type-id='type-id-204'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-248'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-170'/>
      <parameter type-id='type-id-172'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-159'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-190'/>
      <parameter type-id='type-id-338'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-250'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-170'/>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-217'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-252'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-170'/>
      <parameter type-id='type-id-209'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-254'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-256'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-191'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-258'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-195'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-260'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-172'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-215'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-262'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-194'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-264'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-202'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-270'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-81'/>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-206'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-266'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-210'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-268'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-217'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-272'>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-189'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-274'>
      <parameter type-id='type-id-161'/>
      <parameter type-id='type-id-338'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-276'>
      <parameter type-id='type-id-166'/>
      <parameter type-id='type-id-176'/>
      <parameter type-id='type-id-179'/>
      <parameter type-id='type-id-159'/>
      <parameter type-id='type-id-190'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-278'>
      <parameter type-id='type-id-166'/>
      <parameter type-id='type-id-207'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-284'>
      <parameter type-id='type-id-166'/>
      <parameter type-id='type-id-338'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-282'>
      <parameter type-id='type-id-166'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-43'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-280'>
      <parameter type-id='type-id-166'/>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-354'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-286'>
      <parameter type-id='type-id-170'/>
      <parameter type-id='type-id-172'/>
      <parameter type-id='type-id-159'/>
      <parameter type-id='type-id-190'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-288'>
      <parameter type-id='type-id-170'/>
      <parameter type-id='type-id-210'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-290'>
      <parameter type-id='type-id-174'/>
      <parameter type-id='type-id-212'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-292'>
      <parameter type-id='type-id-174'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-208'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-294'>
      <parameter type-id='type-id-174'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-181'/>
      <parameter type-id='type-id-203'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-296'>
      <parameter type-id='type-id-174'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-211'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-298'>
      <parameter type-id='type-id-174'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-170'/>
      <parameter type-id='type-id-142'/>
      <parameter type-id='type-id-157'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-300'>
      <parameter type-id='type-id-179'/>
      <parameter type-id='type-id-128'/>
      <parameter type-id='type-id-128'/>
      <parameter type-id='type-id-128'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-190'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-302'>
      <parameter type-id='type-id-179'/>
      <parameter type-id='type-id-159'/>
      <parameter type-id='type-id-190'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-304'>
      <parameter type-id='type-id-179'/>
      <parameter type-id='type-id-159'/>
      <parameter type-id='type-id-213'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-306'>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-216'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-308'>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-130'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-157'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-310'>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-130'/>
      <parameter type-id='type-id-185'/>
      <parameter type-id='type-id-338'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-312'>
      <parameter type-id='type-id-188'/>
      <parameter type-id='type-id-152'/>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-183'/>
      <parameter type-id='type-id-338'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-316'>
      <parameter type-id='type-id-188'/>
      <parameter type-id='type-id-338'/>
      <parameter type-id='type-id-338'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-314'>
      <parameter type-id='type-id-188'/>
      <parameter type-id='type-id-33'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-318'>
      <parameter type-id='type-id-192'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-320'>
      <parameter type-id='type-id-193'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-322'>
      <parameter type-id='type-id-198'/>
      <parameter type-id='type-id-20'/>
      <parameter type-id='type-id-146'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-324'>
      <parameter type-id='type-id-198'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-30'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-326'>
      <parameter type-id='type-id-210'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-336'>
      <parameter type-id='type-id-339'/>
      <parameter type-id='type-id-216'/>
      <parameter type-id='type-id-210'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-330'>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-332'>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-43'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-216'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-328'>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-153'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-334'>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-338'/>
      <return type-id='type-id-110'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-340'>
      <parameter type-id='type-id-188'/>
      <return type-id='type-id-350'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-342'>
      <parameter type-id='type-id-198'/>
      <return type-id='type-id-350'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-344'>
      <parameter type-id='type-id-200'/>
      <return type-id='type-id-350'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-346'>
      <parameter type-id='type-id-205'/>
      <return type-id='type-id-350'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-348'>
      <parameter type-id='type-id-214'/>
      <return type-id='type-id-350'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-351'>
      <parameter type-id='type-id-70'/>
      <parameter type-id='type-id-155'/>
      <parameter type-id='type-id-353'/>
      <return type-id='type-id-70'/>
    </function-type>
  </abi-instr>
</abi-corpus>
