# cython: language_level=3, auto_pickle=False
# distutils: language=c++
"""The compiled kernel, as Python sees it. `_monomials/products.py` says what each name does."""

from cpython.exc cimport PyErr_CheckSignals
from libc.stdint cimport int64_t, uint8_t, uint64_t
from libcpp.string cimport string
from libcpp.utility cimport move
from libcpp.vector cimport vector

from threading import get_ident, main_thread

ctypedef int (*Stop)() noexcept nogil

cdef extern from "products.hpp" namespace "heatk" nogil:
    """
    static void translate_exception() {
      try { throw; }
      catch (const heatk::Interrupted&) {}
      catch (const std::bad_alloc&) { PyErr_NoMemory(); }
      catch (const std::overflow_error& e) { PyErr_SetString(PyExc_OverflowError, e.what()); }
      catch (const std::exception& e) { PyErr_SetString(PyExc_ValueError, e.what()); }
    }
    static __int128 joined(int64_t high, uint64_t low) { return high * ((__int128)1 << 64) + low; }
    static int64_t high_half(__int128 number) { return number >> 64; }
    """
    const char* HEATK_SOURCES "HEATK_SOURCES"
    const int LINK, OPEN, X, NAME, STRUCTURE, ORDER, HEAD, MAX_RANK, MAX_JOINED
    const int TRACE, DIMENSION, METRIC

    void prepare_to_throw()
    void translate_exception "translate_exception"()
    # Cython only passes these on, and never computes with them.
    ctypedef long long Int
    Int joined "joined"(int64_t, uint64_t)
    int64_t high_half "high_half"(Int)

    cdef cppclass _Terms "heatk::Terms":
        _Terms() except +translate_exception
        vector[Int] numbers
        size_t size()
        const uint8_t* monomial(size_t)
        int length(size_t)
        void append(const uint8_t*, size_t, Int) except +translate_exception
        string packed(Stop) except +translate_exception
        void unpack(const uint8_t*, size_t, Stop) except +translate_exception

    cdef struct View:
        const _Terms* terms
        const uint8_t* renaming
        const uint8_t* derivatives
        size_t derivative_count

    cdef cppclass Product:
        Int number
        vector[View] views

    cdef cppclass Result:
        Result() except +translate_exception
        _Terms terms
        Int numerator, denominator

    void _combine "heatk::combine"(
        const vector[Product]&, bint, bint, int, int, Stop, Result&
    ) except +translate_exception


# What this was built from, and what it takes the bytes of a monomial to mean.
SOURCES = HEATK_SOURCES.decode("ascii")
ENCODING = (
    LINK, OPEN, X, NAME, STRUCTURE, ORDER, HEAD, MAX_RANK, MAX_JOINED, TRACE, DIMENSION, METRIC
)


cdef int _stop() noexcept nogil:
    with gil:
        return _signalled()


cdef extern from "Python.h":
    # Declared without an exception value, so that the error stays set while C++ unwinds.
    int _signalled "PyErr_CheckSignals"()


cdef int _read(object number, Int* out) except -1:
    out[0] = joined(number >> 64, number & 0xFFFFFFFFFFFFFFFF)
    return 0


cdef object _written(Int number):
    cdef int64_t high = high_half(number), low = <int64_t>number
    if high == low >> 63:
        return low
    return (<object>high << 64) + <uint64_t>low


cdef class Terms:
    cdef _Terms* terms

    def __cinit__(self, pairs=()):
        cdef bytes monomial
        cdef Int value = 0
        prepare_to_throw()
        self.terms = new _Terms()
        for monomial, number in pairs:
            if self.terms.size() % 4096 == 4095:
                PyErr_CheckSignals()
            _read(number, &value)
            self.terms.append(monomial, len(monomial), value)

    def __dealloc__(self):
        del self.terms

    def __len__(self):
        return self.terms.size()

    def items(self):
        cdef size_t i
        cdef list pairs = []
        for i in range(self.terms.size()):
            if i % 4096 == 4095:
                PyErr_CheckSignals()
            monomial = self.terms.monomial(i)[: self.terms.length(i)]
            pairs.append((monomial, _written(self.terms.numbers[i])))
        return pairs

    def packed(self):
        return <bytes>self.terms.packed(_stop)

    @staticmethod
    def unpacked(bytes data not None):
        cdef Terms result = Terms()
        result.terms.unpack(data, len(data), _stop)
        return result


def combine(list products not None, bint reducing, bint contracted, int shard, int shards):
    cdef vector[Product] converted = vector[Product](len(products))
    cdef Terms terms
    cdef bytes renaming, derivatives
    cdef size_t i = 0
    # C++ points into these while other threads run, whatever becomes of the caller's list.
    cdef list held = []
    # Only the main thread hears signals. Another must not take the lock in the midst of C++:
    # if Python is shutting down, that ends the thread there.
    cdef Stop stop = NULL
    if get_ident() == main_thread().ident:
        stop = _stop
    for number, views in products[: converted.size()]:
        _read(number, &converted[i].number)
        for terms, renaming, derivatives in views:
            if terms is None or len(renaming) != 256:
                raise ValueError("it is malformed")
            held += terms, renaming, derivatives
            converted[i].views.push_back(
                View(terms.terms, renaming, derivatives, len(derivatives) // 2)
            )
        i += 1
    cdef Result* result = new Result()
    try:
        with nogil:
            _combine(converted, reducing, contracted, shard, shards, stop, result[0])
        terms = Terms()
        terms.terms[0] = move(result.terms)
        return terms, _written(result.numerator), _written(result.denominator)
    finally:
        del result
