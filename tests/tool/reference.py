"""EOSQR as the paper states it, so that the tests do not take the tool's word for a root."""


def eosqr(m):
    if m == 0:
        return 0
    r = m.bit_length() - 1
    k, y = r >> 1, m - (1 << r)
    base = 1 << k
    if r % 2 == 0:
        t = y >> k
        return base + (t >> 1) - (t >> 4)
    t = y >> (k + 1)
    return base + (base >> 1) - (base >> 4) + (t >> 1) + (t >> 4)
