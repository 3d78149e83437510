/* The SSE4.1 back end. cpu.c must check every extension that its target allows. */
#include "../compiler.h"

#include "../backend.h"

#if EOSQR_X86_BACKENDS

#include <smmintrin.h>

BEGIN_TARGET("sse4.1")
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
END_TARGET

#endif
