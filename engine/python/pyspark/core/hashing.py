"""The hash that sends a key to its partition: that of a 64-bit CPython with its seed fixed at zero, as on a worker."""

from functools import lru_cache
from typing import Any

_MASK = 2**64 - 1
_MODULUS = 2**61 - 1


def _rotated(word: int, bits: int) -> int:
    return (word << bits | word >> 64 - bits) & _MASK


def _sip_round(a: int, b: int, c: int, d: int) -> tuple[int, int, int, int]:
    a, c = (a + b) & _MASK, (c + d) & _MASK
    b, d, a = _rotated(b, 13) ^ a, _rotated(d, 16) ^ c, _rotated(a, 32)
    c, a = (c + b) & _MASK, (a + d) & _MASK
    return a, _rotated(b, 17) ^ c, _rotated(c, 32), _rotated(d, 21) ^ a


def _siphash13(data: bytes) -> int:
    if not data:
        return 0
    a, b, c, d = 0x736F6D6570736575, 0x646F72616E646F6D, 0x6C7967656E657261, 0x7465646279746573
    padded = data + bytes(7 - len(data) % 8) + bytes([len(data) % 256])
    for word in memoryview(padded).cast("Q"):
        a, b, c, d = _sip_round(a, b, c, d ^ word)
        a ^= word
    a, b, c, d = _sip_round(*_sip_round(*_sip_round(a, b, c ^ 0xFF, d)))
    return ((a ^ b ^ c ^ d) + 2**63 & _MASK) - 2**63


@lru_cache(maxsize=65536)
def _text_hash(text: str) -> int:
    widest = ord(max(text, default=" "))
    # CPython hashes a string as it stores it: in the narrowest units that hold every character.
    if widest < 2**8:
        return _siphash13(text.encode("latin-1"))
    return _siphash13(text.encode("utf-16-le" if widest < 2**16 else "utf-32-le", "surrogatepass"))


def _number_hash(numerator: int, denominator: int) -> int:
    magnitude = abs(numerator) * pow(denominator, -1, _MODULUS) % _MODULUS
    code = magnitude if numerator >= 0 else -magnitude
    # CPython keeps -1 to signal an error.
    return -2 if code == -1 else code


def portable_hash(key: Any) -> int:
    if key is None:
        return 0
    if isinstance(key, str):
        return _text_hash(key)
    if isinstance(key, tuple):
        code = 0x345678
        for member in key:
            code = (code ^ portable_hash(member)) * 1000003 & 2**63 - 1
        return code ^ len(key)
    try:
        return _number_hash(*key.as_integer_ratio())
    except (AttributeError, OverflowError, ValueError):
        return hash(key)
