<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='abi_texaddr_approximation_reason' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_entry' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_acquire' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_border_table_release' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_decode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_decode_field' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_description_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_encode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_format_from_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_complete' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_get' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_get_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_object_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_object_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_set' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_tex_image' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gl_tex_sub_image' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_at' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_gpu_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <elf-symbol name='abi_texaddr_tiling_clip' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_cut' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_get_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_get_tile' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_tiling_regions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_texaddr_unit_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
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
    <type-decl name='long int' size-in-bits='64' id='type-id-26'/>
    <array-type-def dimensions='1' type-id='type-id-27' size-in-bits='128' id='type-id-28'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <class-decl name='texaddr_abilities' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-29'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='word_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='wrap_codes' type-id='type-id-31' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='shader_ops' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='features' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='border_storage' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='border_entry_bytes' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='border_slots' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='datapath' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='max_size' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='reserved' type-id='type-id-31' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_axis_trace' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-32'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fixed' type-id='type-id-24' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='fraction_bits' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='fraction' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='taps' type-id='type-id-21' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='reserved' type-id='type-id-33' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_decoded' size-in-bits='1792' is-struct='yes' visibility='default' id='type-id-34'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='state' type-id='type-id-35' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='border_slot' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='field_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='reserved_code_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='736'>
        <var-decl name='stray_bits' type-id='type-id-36' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1632'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_description' size-in-bits='1344' is-struct='yes' visibility='default' id='type-id-38'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-39' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='fields' type-id='type-id-40' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='field_count' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='abilities' type-id='type-id-29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='border_encoding' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='992'>
        <var-decl name='linear_only_modes' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='npot_modes' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1056'>
        <var-decl name='cube_modes' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='reserved' type-id='type-id-31' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_field_description' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-41'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='role' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='word' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='low_bit' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='width' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='code_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='codes' type-id='type-id-31' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='fraction_bits' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='rounds' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_field_value' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-42'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='meaning' type-id='type-id-2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='word' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='low_bit' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='width' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='value' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='is_reserved_code' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_format' size-in-bits='96' is-struct='yes' visibility='default' id='type-id-44'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='base' type-id='type-id-45' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8'>
        <var-decl name='numeric' type-id='type-id-45' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='order' type-id='type-id-45' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='compression' type-id='type-id-45' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='widths' type-id='type-id-46' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='reserved' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_gl_context' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-48'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='api' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='version' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='extensions' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_gl_image' size-in-bits='320' is-struct='yes' visibility='default' id='type-id-49'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='format' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='size' type-id='type-id-43' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='border' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_gpu_info' size-in-bits='3008' is-struct='yes' visibility='default' id='type-id-50'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='abilities' type-id='type-id-29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='wrap_mask' type-id='type-id-36' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2240'>
        <var-decl name='default_view' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2752'>
        <var-decl name='reserved' type-id='type-id-31' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_instruction' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-52'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opcode' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='result' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='immediate' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='args' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_level' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-54'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='type-id-55' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='row_pitch' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='slice_pitch' type-id='type-id-27' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='reserved' type-id='type-id-28' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_level_trace' size-in-bits='5120' is-struct='yes' visibility='default' id='type-id-56'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='level' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='share' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='axis_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='tap_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='axes' type-id='type-id-57' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='taps' type-id='type-id-58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4992'>
        <var-decl name='reserved' type-id='type-id-59' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_lookup' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-60'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='coord' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lod_source' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='flags' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='gather' type-id='type-id-30' visibility='default'/>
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
        <var-decl name='reserved' type-id='type-id-37' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_lookup_kind' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-61'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='target' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='result' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='lod_source' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='flags' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='gather' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='offset' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='reserved' type-id='type-id-59' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_piece' size-in-bits='4672' is-struct='yes' visibility='default' id='type-id-62'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='region' type-id='type-id-63' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='vertex_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1504'>
        <var-decl name='vertices' type-id='type-id-64' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4576'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_plan' size-in-bits='3584' is-struct='yes' visibility='default' id='type-id-65'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='words' type-id='type-id-36' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='key' type-id='type-id-66' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='uniforms' type-id='type-id-67' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='hardware_state' type-id='type-id-35' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2112'>
        <var-decl name='hardware_view' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2624'>
        <var-decl name='routes' type-id='type-id-43' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2720'>
        <var-decl name='missing' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2752'>
        <var-decl name='approximation' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2784'>
        <var-decl name='border_slot' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2816'>
        <var-decl name='reserved' type-id='type-id-68' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_program_info' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-69'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='instruction_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='taps' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='alu_ops' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='tap_target' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='shader_ops' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='reserved' type-id='type-id-70' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_region' size-in-bits='1472' is-struct='yes' visibility='default' id='type-id-63'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='tile' type-id='type-id-33' visibility='default'/>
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
        <var-decl name='reserved' type-id='type-id-59' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_sampler' size-in-bits='1792' is-struct='yes' visibility='default' id='type-id-71'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='state' type-id='type-id-35' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='words' type-id='type-id-36' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1536'>
        <var-decl name='key' type-id='type-id-66' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1600'>
        <var-decl name='reserved' type-id='type-id-72' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_sampler_state' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-35'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='wrap' type-id='type-id-43' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='min_img_filter' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='mag_img_filter' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='min_mip_filter' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='compare' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='flags' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='options' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='max_anisotropy' type-id='type-id-30' visibility='default'/>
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
        <var-decl name='border_color' type-id='type-id-73' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tap_trace' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-74'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='position' type-id='type-id-22' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='kind' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='weight' type-id='type-id-66' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='value' type-id='type-id-25' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='reserved' type-id='type-id-33' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_texture' size-in-bits='7168' is-struct='yes' visibility='default' id='type-id-75'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='view' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='levels' type-id='type-id-76' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='7040'>
        <var-decl name='reserved' type-id='type-id-59' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tile' size-in-bits='1024' is-struct='yes' visibility='default' id='type-id-77'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='origin' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='range' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='matrix' type-id='type-id-13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='reserved' type-id='type-id-59' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tiling' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-78'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='max_size' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='levels' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='for_storage' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_tiling_info' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-79'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='grid' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tile_size' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='levels' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_trace' size-in-bits='11008' is-struct='yes' visibility='default' id='type-id-80'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='lod' type-id='type-id-20' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='minifies' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='weight_bits' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='level_count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='levels' type-id='type-id-81' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='10368'>
        <var-decl name='sums' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='10624'>
        <var-decl name='result' type-id='type-id-73' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='10752'>
        <var-decl name='reserved' type-id='type-id-31' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_uniforms' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-67'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lod' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='border' type-id='type-id-73' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='storage' type-id='type-id-18' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_vertex' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-82'>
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
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_view' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-51'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='target' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='format' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='size' type-id='type-id-43' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='levels' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='border' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='swizzle' type-id='type-id-59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='reserved' type-id='type-id-43' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='texaddr_words' size-in-bits='896' is-struct='yes' visibility='default' id='type-id-36'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='words' type-id='type-id-68' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='count' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='800'>
        <var-decl name='needs_border_slot' type-id='type-id-30' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='reserved' type-id='type-id-33' visibility='default'/>
      </data-member>
    </class-decl>
    <array-type-def dimensions='1' type-id='type-id-32' size-in-bits='768' id='type-id-57'>
      <subrange length='3' type-id='type-id-3' id='type-id-17'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-54' size-in-bits='6528' id='type-id-76'>
      <subrange length='17' type-id='type-id-3' id='type-id-83'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-56' size-in-bits='10240' id='type-id-81'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-74' size-in-bits='4096' id='type-id-58'>
      <subrange length='8' type-id='type-id-3' id='type-id-84'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-82' size-in-bits='3072' id='type-id-64'>
      <subrange length='8' type-id='type-id-3' id='type-id-84'/>
    </array-type-def>
    <typedef-decl name='__int32_t' type-id='type-id-19' id='type-id-85'/>
    <typedef-decl name='__int64_t' type-id='type-id-26' id='type-id-86'/>
    <typedef-decl name='__uint32_t' type-id='type-id-87' id='type-id-88'/>
    <typedef-decl name='__uint64_t' type-id='type-id-3' id='type-id-89'/>
    <typedef-decl name='__uint8_t' type-id='type-id-90' id='type-id-91'/>
    <typedef-decl name='int32_t' type-id='type-id-85' id='type-id-20'/>
    <typedef-decl name='int64_t' type-id='type-id-86' id='type-id-24'/>
    <typedef-decl name='size_t' type-id='type-id-3' id='type-id-27'/>
    <typedef-decl name='texaddr_emit_fn' type-id='type-id-92' id='type-id-93'/>
    <typedef-decl name='texaddr_status' type-id='type-id-30' id='type-id-94'/>
    <typedef-decl name='uint32_t' type-id='type-id-88' id='type-id-30'/>
    <typedef-decl name='uint64_t' type-id='type-id-89' id='type-id-66'/>
    <typedef-decl name='uint8_t' type-id='type-id-91' id='type-id-45'/>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='384' id='type-id-53'>
      <subrange length='12' type-id='type-id-3' id='type-id-95'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='32' id='type-id-47'>
      <subrange length='1' type-id='type-id-3' id='type-id-96'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='768' id='type-id-68'>
      <subrange length='24' type-id='type-id-3' id='type-id-97'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='64' id='type-id-33'>
      <subrange length='2' type-id='type-id-3' id='type-id-9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='96' id='type-id-43'>
      <subrange length='3' type-id='type-id-3' id='type-id-17'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='128' id='type-id-59'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='160' id='type-id-37'>
      <subrange length='5' type-id='type-id-3' id='type-id-98'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='192' id='type-id-72'>
      <subrange length='6' type-id='type-id-3' id='type-id-99'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='224' id='type-id-70'>
      <subrange length='7' type-id='type-id-3' id='type-id-100'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-30' size-in-bits='256' id='type-id-31'>
      <subrange length='8' type-id='type-id-3' id='type-id-84'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-45' size-in-bits='32' id='type-id-46'>
      <subrange length='4' type-id='type-id-3' id='type-id-11'/>
    </array-type-def>
    <union-decl name='texaddr_color' size-in-bits='128' visibility='default' id='type-id-73'>
      <data-member access='public'>
        <var-decl name='f' type-id='type-id-18' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='i' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public'>
        <var-decl name='ui' type-id='type-id-59' visibility='default'/>
      </data-member>
    </union-decl>
    <type-decl name='unsigned char' size-in-bits='8' id='type-id-90'/>
    <type-decl name='unsigned int' size-in-bits='32' id='type-id-87'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='type-id-3'/>
    <pointer-type-def type-id='type-id-1' size-in-bits='64' id='type-id-101'/>
    <qualified-type-def type-id='type-id-1' const='yes' id='type-id-102'/>
    <pointer-type-def type-id='type-id-102' size-in-bits='64' id='type-id-39'/>
    <pointer-type-def type-id='type-id-103' size-in-bits='64' id='type-id-104'/>
    <pointer-type-def type-id='type-id-105' size-in-bits='64' id='type-id-106'/>
    <qualified-type-def type-id='type-id-7' const='yes' id='type-id-107'/>
    <pointer-type-def type-id='type-id-107' size-in-bits='64' id='type-id-108'/>
    <qualified-type-def type-id='type-id-12' const='yes' id='type-id-109'/>
    <pointer-type-def type-id='type-id-109' size-in-bits='64' id='type-id-110'/>
    <qualified-type-def type-id='type-id-20' const='yes' id='type-id-111'/>
    <pointer-type-def type-id='type-id-111' size-in-bits='64' id='type-id-112'/>
    <qualified-type-def type-id='type-id-73' const='yes' id='type-id-113'/>
    <pointer-type-def type-id='type-id-113' size-in-bits='64' id='type-id-114'/>
    <qualified-type-def type-id='type-id-38' const='yes' id='type-id-115'/>
    <pointer-type-def type-id='type-id-115' size-in-bits='64' id='type-id-116'/>
    <qualified-type-def type-id='type-id-41' const='yes' id='type-id-117'/>
    <pointer-type-def type-id='type-id-117' size-in-bits='64' id='type-id-40'/>
    <qualified-type-def type-id='type-id-44' const='yes' id='type-id-118'/>
    <pointer-type-def type-id='type-id-118' size-in-bits='64' id='type-id-119'/>
    <qualified-type-def type-id='type-id-48' const='yes' id='type-id-120'/>
    <pointer-type-def type-id='type-id-120' size-in-bits='64' id='type-id-121'/>
    <qualified-type-def type-id='type-id-49' const='yes' id='type-id-122'/>
    <pointer-type-def type-id='type-id-122' size-in-bits='64' id='type-id-123'/>
    <qualified-type-def type-id='type-id-124' const='yes' id='type-id-125'/>
    <pointer-type-def type-id='type-id-125' size-in-bits='64' id='type-id-126'/>
    <qualified-type-def type-id='type-id-127' const='yes' id='type-id-128'/>
    <pointer-type-def type-id='type-id-128' size-in-bits='64' id='type-id-129'/>
    <pointer-type-def type-id='type-id-129' size-in-bits='64' id='type-id-130'/>
    <qualified-type-def type-id='type-id-52' const='yes' id='type-id-131'/>
    <pointer-type-def type-id='type-id-131' size-in-bits='64' id='type-id-132'/>
    <qualified-type-def type-id='type-id-54' const='yes' id='type-id-133'/>
    <pointer-type-def type-id='type-id-133' size-in-bits='64' id='type-id-134'/>
    <qualified-type-def type-id='type-id-60' const='yes' id='type-id-135'/>
    <pointer-type-def type-id='type-id-135' size-in-bits='64' id='type-id-136'/>
    <qualified-type-def type-id='type-id-61' const='yes' id='type-id-137'/>
    <pointer-type-def type-id='type-id-137' size-in-bits='64' id='type-id-138'/>
    <qualified-type-def type-id='type-id-139' const='yes' id='type-id-140'/>
    <pointer-type-def type-id='type-id-140' size-in-bits='64' id='type-id-141'/>
    <qualified-type-def type-id='type-id-71' const='yes' id='type-id-142'/>
    <pointer-type-def type-id='type-id-142' size-in-bits='64' id='type-id-143'/>
    <qualified-type-def type-id='type-id-35' const='yes' id='type-id-144'/>
    <pointer-type-def type-id='type-id-144' size-in-bits='64' id='type-id-145'/>
    <qualified-type-def type-id='type-id-75' const='yes' id='type-id-146'/>
    <pointer-type-def type-id='type-id-146' size-in-bits='64' id='type-id-147'/>
    <qualified-type-def type-id='type-id-78' const='yes' id='type-id-148'/>
    <pointer-type-def type-id='type-id-148' size-in-bits='64' id='type-id-149'/>
    <qualified-type-def type-id='type-id-67' const='yes' id='type-id-150'/>
    <pointer-type-def type-id='type-id-150' size-in-bits='64' id='type-id-151'/>
    <qualified-type-def type-id='type-id-152' const='yes' id='type-id-153'/>
    <pointer-type-def type-id='type-id-153' size-in-bits='64' id='type-id-154'/>
    <qualified-type-def type-id='type-id-82' const='yes' id='type-id-155'/>
    <pointer-type-def type-id='type-id-155' size-in-bits='64' id='type-id-156'/>
    <qualified-type-def type-id='type-id-51' const='yes' id='type-id-157'/>
    <pointer-type-def type-id='type-id-157' size-in-bits='64' id='type-id-158'/>
    <qualified-type-def type-id='type-id-30' const='yes' id='type-id-159'/>
    <pointer-type-def type-id='type-id-159' size-in-bits='64' id='type-id-160'/>
    <pointer-type-def type-id='type-id-27' size-in-bits='64' id='type-id-161'/>
    <pointer-type-def type-id='type-id-162' size-in-bits='64' id='type-id-163'/>
    <pointer-type-def type-id='type-id-163' size-in-bits='64' id='type-id-164'/>
    <pointer-type-def type-id='type-id-73' size-in-bits='64' id='type-id-165'/>
    <pointer-type-def type-id='type-id-34' size-in-bits='64' id='type-id-166'/>
    <pointer-type-def type-id='type-id-38' size-in-bits='64' id='type-id-167'/>
    <pointer-type-def type-id='type-id-42' size-in-bits='64' id='type-id-168'/>
    <pointer-type-def type-id='type-id-44' size-in-bits='64' id='type-id-169'/>
    <pointer-type-def type-id='type-id-49' size-in-bits='64' id='type-id-170'/>
    <pointer-type-def type-id='type-id-124' size-in-bits='64' id='type-id-171'/>
    <pointer-type-def type-id='type-id-171' size-in-bits='64' id='type-id-172'/>
    <pointer-type-def type-id='type-id-127' size-in-bits='64' id='type-id-173'/>
    <pointer-type-def type-id='type-id-173' size-in-bits='64' id='type-id-174'/>
    <pointer-type-def type-id='type-id-50' size-in-bits='64' id='type-id-175'/>
    <pointer-type-def type-id='type-id-62' size-in-bits='64' id='type-id-176'/>
    <pointer-type-def type-id='type-id-65' size-in-bits='64' id='type-id-177'/>
    <pointer-type-def type-id='type-id-139' size-in-bits='64' id='type-id-178'/>
    <pointer-type-def type-id='type-id-178' size-in-bits='64' id='type-id-179'/>
    <pointer-type-def type-id='type-id-69' size-in-bits='64' id='type-id-180'/>
    <pointer-type-def type-id='type-id-63' size-in-bits='64' id='type-id-181'/>
    <pointer-type-def type-id='type-id-71' size-in-bits='64' id='type-id-182'/>
    <pointer-type-def type-id='type-id-35' size-in-bits='64' id='type-id-183'/>
    <pointer-type-def type-id='type-id-77' size-in-bits='64' id='type-id-184'/>
    <pointer-type-def type-id='type-id-79' size-in-bits='64' id='type-id-185'/>
    <pointer-type-def type-id='type-id-80' size-in-bits='64' id='type-id-186'/>
    <pointer-type-def type-id='type-id-152' size-in-bits='64' id='type-id-187'/>
    <pointer-type-def type-id='type-id-187' size-in-bits='64' id='type-id-188'/>
    <pointer-type-def type-id='type-id-51' size-in-bits='64' id='type-id-189'/>
    <pointer-type-def type-id='type-id-36' size-in-bits='64' id='type-id-190'/>
    <pointer-type-def type-id='type-id-191' size-in-bits='64' id='type-id-192'/>
    <pointer-type-def type-id='type-id-193' size-in-bits='64' id='type-id-194'/>
    <pointer-type-def type-id='type-id-195' size-in-bits='64' id='type-id-196'/>
    <pointer-type-def type-id='type-id-197' size-in-bits='64' id='type-id-198'/>
    <pointer-type-def type-id='type-id-199' size-in-bits='64' id='type-id-200'/>
    <pointer-type-def type-id='type-id-201' size-in-bits='64' id='type-id-202'/>
    <pointer-type-def type-id='type-id-203' size-in-bits='64' id='type-id-204'/>
    <pointer-type-def type-id='type-id-205' size-in-bits='64' id='type-id-206'/>
    <pointer-type-def type-id='type-id-207' size-in-bits='64' id='type-id-208'/>
    <pointer-type-def type-id='type-id-209' size-in-bits='64' id='type-id-210'/>
    <pointer-type-def type-id='type-id-211' size-in-bits='64' id='type-id-212'/>
    <pointer-type-def type-id='type-id-213' size-in-bits='64' id='type-id-214'/>
    <pointer-type-def type-id='type-id-215' size-in-bits='64' id='type-id-216'/>
    <pointer-type-def type-id='type-id-217' size-in-bits='64' id='type-id-218'/>
    <pointer-type-def type-id='type-id-219' size-in-bits='64' id='type-id-220'/>
    <pointer-type-def type-id='type-id-221' size-in-bits='64' id='type-id-222'/>
    <pointer-type-def type-id='type-id-223' size-in-bits='64' id='type-id-224'/>
    <pointer-type-def type-id='type-id-225' size-in-bits='64' id='type-id-226'/>
    <pointer-type-def type-id='type-id-227' size-in-bits='64' id='type-id-228'/>
    <pointer-type-def type-id='type-id-229' size-in-bits='64' id='type-id-230'/>
    <pointer-type-def type-id='type-id-231' size-in-bits='64' id='type-id-232'/>
    <pointer-type-def type-id='type-id-233' size-in-bits='64' id='type-id-234'/>
    <pointer-type-def type-id='type-id-235' size-in-bits='64' id='type-id-236'/>
    <pointer-type-def type-id='type-id-237' size-in-bits='64' id='type-id-238'/>
    <pointer-type-def type-id='type-id-239' size-in-bits='64' id='type-id-240'/>
    <pointer-type-def type-id='type-id-241' size-in-bits='64' id='type-id-242'/>
    <pointer-type-def type-id='type-id-243' size-in-bits='64' id='type-id-244'/>
    <pointer-type-def type-id='type-id-245' size-in-bits='64' id='type-id-246'/>
    <pointer-type-def type-id='type-id-247' size-in-bits='64' id='type-id-248'/>
    <pointer-type-def type-id='type-id-249' size-in-bits='64' id='type-id-250'/>
    <pointer-type-def type-id='type-id-251' size-in-bits='64' id='type-id-252'/>
    <pointer-type-def type-id='type-id-253' size-in-bits='64' id='type-id-254'/>
    <pointer-type-def type-id='type-id-255' size-in-bits='64' id='type-id-256'/>
    <pointer-type-def type-id='type-id-257' size-in-bits='64' id='type-id-258'/>
    <pointer-type-def type-id='type-id-259' size-in-bits='64' id='type-id-260'/>
    <pointer-type-def type-id='type-id-261' size-in-bits='64' id='type-id-262'/>
    <pointer-type-def type-id='type-id-263' size-in-bits='64' id='type-id-264'/>
    <pointer-type-def type-id='type-id-265' size-in-bits='64' id='type-id-266'/>
    <pointer-type-def type-id='type-id-267' size-in-bits='64' id='type-id-268'/>
    <pointer-type-def type-id='type-id-269' size-in-bits='64' id='type-id-270'/>
    <pointer-type-def type-id='type-id-271' size-in-bits='64' id='type-id-272'/>
    <pointer-type-def type-id='type-id-273' size-in-bits='64' id='type-id-274'/>
    <pointer-type-def type-id='type-id-275' size-in-bits='64' id='type-id-276'/>
    <pointer-type-def type-id='type-id-277' size-in-bits='64' id='type-id-278'/>
    <pointer-type-def type-id='type-id-279' size-in-bits='64' id='type-id-280'/>
    <pointer-type-def type-id='type-id-281' size-in-bits='64' id='type-id-282'/>
    <pointer-type-def type-id='type-id-283' size-in-bits='64' id='type-id-284'/>
    <pointer-type-def type-id='type-id-285' size-in-bits='64' id='type-id-286'/>
    <pointer-type-def type-id='type-id-287' size-in-bits='64' id='type-id-288'/>
    <pointer-type-def type-id='type-id-289' size-in-bits='64' id='type-id-290'/>
    <pointer-type-def type-id='type-id-291' size-in-bits='64' id='type-id-292'/>
    <pointer-type-def type-id='type-id-30' size-in-bits='64' id='type-id-293'/>
    <pointer-type-def type-id='type-id-45' size-in-bits='64' id='type-id-294'/>
    <pointer-type-def type-id='type-id-295' size-in-bits='64' id='type-id-296'/>
    <pointer-type-def type-id='type-id-297' size-in-bits='64' id='type-id-298'/>
    <pointer-type-def type-id='type-id-299' size-in-bits='64' id='type-id-300'/>
    <pointer-type-def type-id='type-id-301' size-in-bits='64' id='type-id-302'/>
    <pointer-type-def type-id='type-id-303' size-in-bits='64' id='type-id-304'/>
    <pointer-type-def type-id='type-id-305' size-in-bits='64' id='type-id-55'/>
    <pointer-type-def type-id='type-id-306' size-in-bits='64' id='type-id-92'/>
    <qualified-type-def type-id='type-id-55' const='yes' id='type-id-307'/>
    <pointer-type-def type-id='type-id-307' size-in-bits='64' id='type-id-308'/>
    <pointer-type-def type-id='type-id-55' size-in-bits='64' id='type-id-309'/>
    <class-decl name='texaddr_border_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-162'/>
    <class-decl name='texaddr_gl_object' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-124'/>
    <class-decl name='texaddr_gpu' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-127'/>
    <class-decl name='texaddr_program' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-139'/>
    <class-decl name='texaddr_unit' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-152'/>
    <type-decl name='void' id='type-id-305'/>
    <var-decl name='abi_texaddr_approximation_reason' type-id='type-id-286' mangled-name='abi_texaddr_approximation_reason' visibility='default' elf-symbol-id='abi_texaddr_approximation_reason'/>
    <var-decl name='abi_texaddr_border_entry' type-id='type-id-210' mangled-name='abi_texaddr_border_entry' visibility='default' elf-symbol-id='abi_texaddr_border_entry'/>
    <var-decl name='abi_texaddr_border_table_acquire' type-id='type-id-272' mangled-name='abi_texaddr_border_table_acquire' visibility='default' elf-symbol-id='abi_texaddr_border_table_acquire'/>
    <var-decl name='abi_texaddr_border_table_count' type-id='type-id-276' mangled-name='abi_texaddr_border_table_count' visibility='default' elf-symbol-id='abi_texaddr_border_table_count'/>
    <var-decl name='abi_texaddr_border_table_create' type-id='type-id-232' mangled-name='abi_texaddr_border_table_create' visibility='default' elf-symbol-id='abi_texaddr_border_table_create'/>
    <var-decl name='abi_texaddr_border_table_destroy' type-id='type-id-296' mangled-name='abi_texaddr_border_table_destroy' visibility='default' elf-symbol-id='abi_texaddr_border_table_destroy'/>
    <var-decl name='abi_texaddr_border_table_release' type-id='type-id-274' mangled-name='abi_texaddr_border_table_release' visibility='default' elf-symbol-id='abi_texaddr_border_table_release'/>
    <var-decl name='abi_texaddr_decode' type-id='type-id-220' mangled-name='abi_texaddr_decode' visibility='default' elf-symbol-id='abi_texaddr_decode'/>
    <var-decl name='abi_texaddr_decode_field' type-id='type-id-222' mangled-name='abi_texaddr_decode_field' visibility='default' elf-symbol-id='abi_texaddr_decode_field'/>
    <var-decl name='abi_texaddr_description_init' type-id='type-id-278' mangled-name='abi_texaddr_description_init' visibility='default' elf-symbol-id='abi_texaddr_description_init'/>
    <var-decl name='abi_texaddr_encode' type-id='type-id-216' mangled-name='abi_texaddr_encode' visibility='default' elf-symbol-id='abi_texaddr_encode'/>
    <var-decl name='abi_texaddr_format_from_name' type-id='type-id-194' mangled-name='abi_texaddr_format_from_name' visibility='default' elf-symbol-id='abi_texaddr_format_from_name'/>
    <var-decl name='abi_texaddr_gl_complete' type-id='type-id-204' mangled-name='abi_texaddr_gl_complete' visibility='default' elf-symbol-id='abi_texaddr_gl_complete'/>
    <var-decl name='abi_texaddr_gl_get' type-id='type-id-208' mangled-name='abi_texaddr_gl_get' visibility='default' elf-symbol-id='abi_texaddr_gl_get'/>
    <var-decl name='abi_texaddr_gl_get_state' type-id='type-id-206' mangled-name='abi_texaddr_gl_get_state' visibility='default' elf-symbol-id='abi_texaddr_gl_get_state'/>
    <var-decl name='abi_texaddr_gl_object_create' type-id='type-id-202' mangled-name='abi_texaddr_gl_object_create' visibility='default' elf-symbol-id='abi_texaddr_gl_object_create'/>
    <var-decl name='abi_texaddr_gl_object_destroy' type-id='type-id-298' mangled-name='abi_texaddr_gl_object_destroy' visibility='default' elf-symbol-id='abi_texaddr_gl_object_destroy'/>
    <var-decl name='abi_texaddr_gl_set' type-id='type-id-280' mangled-name='abi_texaddr_gl_set' visibility='default' elf-symbol-id='abi_texaddr_gl_set'/>
    <var-decl name='abi_texaddr_gl_tex_image' type-id='type-id-198' mangled-name='abi_texaddr_gl_tex_image' visibility='default' elf-symbol-id='abi_texaddr_gl_tex_image'/>
    <var-decl name='abi_texaddr_gl_tex_sub_image' type-id='type-id-200' mangled-name='abi_texaddr_gl_tex_sub_image' visibility='default' elf-symbol-id='abi_texaddr_gl_tex_sub_image'/>
    <var-decl name='abi_texaddr_gpu_at' type-id='type-id-284' mangled-name='abi_texaddr_gpu_at' visibility='default' elf-symbol-id='abi_texaddr_gpu_at'/>
    <var-decl name='abi_texaddr_gpu_create' type-id='type-id-196' mangled-name='abi_texaddr_gpu_create' visibility='default' elf-symbol-id='abi_texaddr_gpu_create'/>
    <var-decl name='abi_texaddr_gpu_destroy' type-id='type-id-300' mangled-name='abi_texaddr_gpu_destroy' visibility='default' elf-symbol-id='abi_texaddr_gpu_destroy'/>
    <var-decl name='abi_texaddr_gpu_get_info' type-id='type-id-226' mangled-name='abi_texaddr_gpu_get_info' visibility='default' elf-symbol-id='abi_texaddr_gpu_get_info'/>
    <var-decl name='abi_texaddr_gpu_named' type-id='type-id-192' mangled-name='abi_texaddr_gpu_named' visibility='default' elf-symbol-id='abi_texaddr_gpu_named'/>
    <var-decl name='abi_texaddr_lookup_kind_usage' type-id='type-id-234' mangled-name='abi_texaddr_lookup_kind_usage' visibility='default' elf-symbol-id='abi_texaddr_lookup_kind_usage'/>
    <var-decl name='abi_texaddr_mask' type-id='type-id-292' mangled-name='abi_texaddr_mask' visibility='default' elf-symbol-id='abi_texaddr_mask'/>
    <var-decl name='abi_texaddr_program_create' type-id='type-id-230' mangled-name='abi_texaddr_program_create' visibility='default' elf-symbol-id='abi_texaddr_program_create'/>
    <var-decl name='abi_texaddr_program_destroy' type-id='type-id-302' mangled-name='abi_texaddr_program_destroy' visibility='default' elf-symbol-id='abi_texaddr_program_destroy'/>
    <var-decl name='abi_texaddr_program_get_info' type-id='type-id-238' mangled-name='abi_texaddr_program_get_info' visibility='default' elf-symbol-id='abi_texaddr_program_get_info'/>
    <var-decl name='abi_texaddr_program_glsl' type-id='type-id-242' mangled-name='abi_texaddr_program_glsl' visibility='default' elf-symbol-id='abi_texaddr_program_glsl'/>
    <var-decl name='abi_texaddr_program_replay' type-id='type-id-240' mangled-name='abi_texaddr_program_replay' visibility='default' elf-symbol-id='abi_texaddr_program_replay'/>
    <var-decl name='abi_texaddr_program_run' type-id='type-id-236' mangled-name='abi_texaddr_program_run' visibility='default' elf-symbol-id='abi_texaddr_program_run'/>
    <var-decl name='abi_texaddr_program_spirv' type-id='type-id-244' mangled-name='abi_texaddr_program_spirv' visibility='default' elf-symbol-id='abi_texaddr_program_spirv'/>
    <var-decl name='abi_texaddr_reference_sample' type-id='type-id-246' mangled-name='abi_texaddr_reference_sample' visibility='default' elf-symbol-id='abi_texaddr_reference_sample'/>
    <var-decl name='abi_texaddr_sample' type-id='type-id-214' mangled-name='abi_texaddr_sample' visibility='default' elf-symbol-id='abi_texaddr_sample'/>
    <var-decl name='abi_texaddr_sampler_bind' type-id='type-id-212' mangled-name='abi_texaddr_sampler_bind' visibility='default' elf-symbol-id='abi_texaddr_sampler_bind'/>
    <var-decl name='abi_texaddr_sampler_init' type-id='type-id-218' mangled-name='abi_texaddr_sampler_init' visibility='default' elf-symbol-id='abi_texaddr_sampler_init'/>
    <var-decl name='abi_texaddr_sampler_state_init' type-id='type-id-282' mangled-name='abi_texaddr_sampler_state_init' visibility='default' elf-symbol-id='abi_texaddr_sampler_state_init'/>
    <var-decl name='abi_texaddr_set_border_slot' type-id='type-id-228' mangled-name='abi_texaddr_set_border_slot' visibility='default' elf-symbol-id='abi_texaddr_set_border_slot'/>
    <var-decl name='abi_texaddr_status_message' type-id='type-id-106' mangled-name='abi_texaddr_status_message' visibility='default' elf-symbol-id='abi_texaddr_status_message'/>
    <var-decl name='abi_texaddr_storage_position' type-id='type-id-270' mangled-name='abi_texaddr_storage_position' visibility='default' elf-symbol-id='abi_texaddr_storage_position'/>
    <var-decl name='abi_texaddr_tile_state' type-id='type-id-248' mangled-name='abi_texaddr_tile_state' visibility='default' elf-symbol-id='abi_texaddr_tile_state'/>
    <var-decl name='abi_texaddr_tiling_clip' type-id='type-id-254' mangled-name='abi_texaddr_tiling_clip' visibility='default' elf-symbol-id='abi_texaddr_tiling_clip'/>
    <var-decl name='abi_texaddr_tiling_cut' type-id='type-id-258' mangled-name='abi_texaddr_tiling_cut' visibility='default' elf-symbol-id='abi_texaddr_tiling_cut'/>
    <var-decl name='abi_texaddr_tiling_get_info' type-id='type-id-250' mangled-name='abi_texaddr_tiling_get_info' visibility='default' elf-symbol-id='abi_texaddr_tiling_get_info'/>
    <var-decl name='abi_texaddr_tiling_get_tile' type-id='type-id-256' mangled-name='abi_texaddr_tiling_get_tile' visibility='default' elf-symbol-id='abi_texaddr_tiling_get_tile'/>
    <var-decl name='abi_texaddr_tiling_regions' type-id='type-id-252' mangled-name='abi_texaddr_tiling_regions' visibility='default' elf-symbol-id='abi_texaddr_tiling_regions'/>
    <var-decl name='abi_texaddr_unit_create' type-id='type-id-224' mangled-name='abi_texaddr_unit_create' visibility='default' elf-symbol-id='abi_texaddr_unit_create'/>
    <var-decl name='abi_texaddr_unit_destroy' type-id='type-id-304' mangled-name='abi_texaddr_unit_destroy' visibility='default' elf-symbol-id='abi_texaddr_unit_destroy'/>
    <var-decl name='abi_texaddr_unit_sample' type-id='type-id-262' mangled-name='abi_texaddr_unit_sample' visibility='default' elf-symbol-id='abi_texaddr_unit_sample'/>
    <var-decl name='abi_texaddr_unit_sample_batch' type-id='type-id-260' mangled-name='abi_texaddr_unit_sample_batch' visibility='default' elf-symbol-id='abi_texaddr_unit_sample_batch'/>
    <var-decl name='abi_texaddr_unit_trace' type-id='type-id-264' mangled-name='abi_texaddr_unit_trace' visibility='default' elf-symbol-id='abi_texaddr_unit_trace'/>
    <var-decl name='abi_texaddr_update_storage' type-id='type-id-268' mangled-name='abi_texaddr_update_storage' visibility='default' elf-symbol-id='abi_texaddr_update_storage'/>
    <var-decl name='abi_texaddr_version' type-id='type-id-104' mangled-name='abi_texaddr_version' visibility='default' elf-symbol-id='abi_texaddr_version'/>
    <var-decl name='abi_texaddr_view_init' type-id='type-id-288' mangled-name='abi_texaddr_view_init' visibility='default' elf-symbol-id='abi_texaddr_view_init'/>
    <var-decl name='abi_texaddr_view_storage' type-id='type-id-266' mangled-name='abi_texaddr_view_storage' visibility='default' elf-symbol-id='abi_texaddr_view_storage'/>
    <var-decl name='abi_texaddr_wrap_from_gl' type-id='type-id-290' mangled-name='abi_texaddr_wrap_from_gl' visibility='default' elf-symbol-id='abi_texaddr_wrap_from_gl'/>
    <function-type size-in-bits='64' id='type-id-103'>
      <return type-id='type-id-39'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-105'>
      <parameter type-id='type-id-94'/>
      <return type-id='type-id-39'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-191'>
      <parameter type-id='type-id-39'/>
      <parameter type-id='type-id-130'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-193'>
      <parameter type-id='type-id-39'/>
      <parameter type-id='type-id-169'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-195'>
      <parameter type-id='type-id-116'/>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-174'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-197'>
      <parameter type-id='type-id-121'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-112'/>
      <parameter type-id='type-id-20'/>
      <parameter type-id='type-id-170'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-199'>
      <parameter type-id='type-id-121'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-123'/>
      <parameter type-id='type-id-112'/>
      <parameter type-id='type-id-112'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-201'>
      <parameter type-id='type-id-121'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-172'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-203'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-123'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-293'/>
      <parameter type-id='type-id-189'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-205'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-183'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-207'>
      <parameter type-id='type-id-126'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-27'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-209'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-114'/>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-293'/>
      <parameter type-id='type-id-27'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-211'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-143'/>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-177'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-213'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-147'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-165'/>
      <parameter type-id='type-id-293'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-215'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-190'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-217'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-182'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-219'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-160'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-166'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-221'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-160'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-168'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-223'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-160'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-147'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-188'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-225'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-175'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-229'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-66'/>
      <parameter type-id='type-id-138'/>
      <parameter type-id='type-id-179'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-227'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-190'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-231'>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-164'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-233'>
      <parameter type-id='type-id-138'/>
      <parameter type-id='type-id-293'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-235'>
      <parameter type-id='type-id-141'/>
      <parameter type-id='type-id-151'/>
      <parameter type-id='type-id-154'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-165'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-237'>
      <parameter type-id='type-id-141'/>
      <parameter type-id='type-id-180'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-243'>
      <parameter type-id='type-id-141'/>
      <parameter type-id='type-id-293'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-161'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-241'>
      <parameter type-id='type-id-141'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-39'/>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-161'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-239'>
      <parameter type-id='type-id-141'/>
      <parameter type-id='type-id-93'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-309'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-245'>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-147'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-165'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-247'>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-183'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-249'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-185'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-251'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-108'/>
      <parameter type-id='type-id-181'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-161'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-253'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-156'/>
      <parameter type-id='type-id-176'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-161'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-255'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-184'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-257'>
      <parameter type-id='type-id-149'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-145'/>
      <parameter type-id='type-id-119'/>
      <parameter type-id='type-id-134'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-27'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-259'>
      <parameter type-id='type-id-154'/>
      <parameter type-id='type-id-110'/>
      <parameter type-id='type-id-110'/>
      <parameter type-id='type-id-110'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-165'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-261'>
      <parameter type-id='type-id-154'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-165'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-263'>
      <parameter type-id='type-id-154'/>
      <parameter type-id='type-id-136'/>
      <parameter type-id='type-id-186'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-265'>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-189'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-267'>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-112'/>
      <parameter type-id='type-id-160'/>
      <parameter type-id='type-id-134'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-27'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-269'>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-112'/>
      <parameter type-id='type-id-160'/>
      <parameter type-id='type-id-293'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-271'>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-129'/>
      <parameter type-id='type-id-114'/>
      <parameter type-id='type-id-158'/>
      <parameter type-id='type-id-293'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-275'>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-293'/>
      <parameter type-id='type-id-293'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-273'>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-30'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-277'>
      <parameter type-id='type-id-167'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-279'>
      <parameter type-id='type-id-171'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-27'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-281'>
      <parameter type-id='type-id-183'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-291'>
      <parameter type-id='type-id-294'/>
      <parameter type-id='type-id-189'/>
      <parameter type-id='type-id-183'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-285'>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-161'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-287'>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-39'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-189'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-283'>
      <parameter type-id='type-id-27'/>
      <parameter type-id='type-id-130'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-289'>
      <parameter type-id='type-id-30'/>
      <parameter type-id='type-id-293'/>
      <return type-id='type-id-94'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-295'>
      <parameter type-id='type-id-163'/>
      <return type-id='type-id-305'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-297'>
      <parameter type-id='type-id-171'/>
      <return type-id='type-id-305'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-299'>
      <parameter type-id='type-id-173'/>
      <return type-id='type-id-305'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-301'>
      <parameter type-id='type-id-178'/>
      <return type-id='type-id-305'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-303'>
      <parameter type-id='type-id-187'/>
      <return type-id='type-id-305'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-306'>
      <parameter type-id='type-id-55'/>
      <parameter type-id='type-id-132'/>
      <parameter type-id='type-id-308'/>
      <return type-id='type-id-55'/>
    </function-type>
  </abi-instr>
</abi-corpus>
