/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A valid call of every export, as data that the boundary test and the fuzzer
 * can spoil.
 */

#ifndef EXPORTS_H
#define EXPORTS_H

#include <stdbool.h>

#include "check.h"

#define MAX_CALL_ARGS 9

enum arg_kind {
   ARG_END,
   ARG_POINTER,  /* must not be NULL */
   ARG_OPTIONAL, /* may be NULL */
   ARG_ENUM,     /* a stray value must be refused */
   ARG_LENGTH,   /* one less, and SIZE_MAX, must be refused */
   ARG_COUNT,    /* SIZE_MAX must be refused */
   ARG_NUMBER,   /* any value is safe */
   ARG_FIXED,    /* must stay truthful */
};

struct arg {
   enum arg_kind kind;
   uintptr_t value;

   /* How many bytes at a pointer hold no pointer or length, so may be spoilt. */
   size_t plain_bytes;
   /* The size of the whole input, where some of it is plain. */
   size_t bytes;
};

struct call {
   const char *name;
   texaddr_status (*run)(const uintptr_t *args);
   struct arg args[MAX_CALL_ARGS + 1];
};

/** Makes the inputs valid again, and gives call \p index. False past the last. */
bool get_call(size_t index, struct call *call);

/**
 * Makes the call. It aborts if the library reports an internal fault, or fails
 * and has touched an output.
 */
texaddr_status make_call(const struct call *call);

/** Whether the call only writes there. */
bool is_result(const struct arg *arg);

/** Frees what get_call() made. */
void free_calls(void);

/** Spoils a call as the bytes say, and makes it. */
void fuzz_exports(const uint8_t *bytes, size_t size);

#endif /* EXPORTS_H */
