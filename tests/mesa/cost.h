/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#ifndef COST_H
#define COST_H

/** The budget, LOD queries and bindless handles. It exits if a check fails. */
void check_costs(void);

#endif /* COST_H */
