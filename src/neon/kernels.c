/* The NEON back end. Every AArch64 CPU has it, so the compiler needs no telling. */
#include "../compiler.h"

#include "../backend.h"

#if EOSQR_NEON_BACKEND

#include "exact_f32.h"
#include "exact_f64.h"
#include "exact_magnitude.h"
#include "exact_u16.h"
#include "exact_u32.h"
#include "exact_u64.h"
#include "f32.h"
#include "f64.h"
#include "magnitude.h"
#include "u16.h"
#include "u32.h"
#include "u64.h"

#endif
