"""Python's types for NBT's tags. A plain int is an Int, a float a Double and a str a String."""

import array
import math
import numbers
import struct
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, SupportsFloat, SupportsIndex

if TYPE_CHECKING:
    from typing_extensions import Self

    _ArrayBase = array.array[int]
else:
    _ArrayBase = array.array


class _Integer(int):
    __slots__ = ()
    _bits: ClassVar[int]

    def __new__(cls, value: SupportsIndex | float = 0) -> "Self":
        whole = isinstance(value, SupportsIndex) or float(value).is_integer()
        most = (1 << (cls._bits - 1)) - 1
        if not whole or not -most - 1 <= int(value) <= most:
            raise ValueError(f"{value} does not fit {cls.__name__} ({-most - 1} to {most})")
        return super().__new__(cls, value)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({int(self)})"

    def __str__(self) -> str:
        return int.__repr__(self)


class Byte(_Integer):
    """An integer from -128 to 127. The game stores its booleans as these."""

    __slots__ = ()
    _bits = 8


class Short(_Integer):
    """An integer from -32,768 to 32,767."""

    __slots__ = ()
    _bits = 16


class Int(_Integer):
    """Needed only to replace another kind of number: Ints load as plain ints."""

    __slots__ = ()
    _bits = 32


class Long(_Integer):
    """A signed integer of 64 bits. A plain int that is too large for an Int must be one."""

    __slots__ = ()
    _bits = 64


class _Real(float):
    __slots__ = ()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({float(self)})"

    def __str__(self) -> str:
        return float.__repr__(self)


class Float(_Real):
    """The nearest number of 32 bits."""

    __slots__ = ()

    def __new__(cls, value: SupportsFloat = 0.0) -> "Self":
        if math.isnan(value):
            return super().__new__(cls, value)
        try:
            return super().__new__(cls, struct.unpack("<f", struct.pack("<f", value))[0])
        except OverflowError:
            raise ValueError(f"{value} does not fit Float") from None


class Double(_Real):
    """Needed only to replace another kind of number: Doubles load as plain floats."""

    __slots__ = ()


class RawString(bytes):
    """A String whose bytes are not text, as Bedrock has them."""

    __slots__ = ()


class _Array(_ArrayBase):
    __slots__ = ()
    _typecode: ClassVar[str]

    def __new__(cls, elements: Iterable[int] = ()) -> "Self":
        if isinstance(elements, bytes | bytearray) and cls._typecode != "b":
            elements = list(elements)
        try:
            return array.array.__new__(cls, cls._typecode, elements)
        except OverflowError:
            raise ValueError(f"an element does not fit {cls.__name__}") from None

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.tolist()})"

    def __copy__(self) -> "Self":
        return type(self)(self)

    def __deepcopy__(self, memo: object) -> "Self":
        return type(self)(self)

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        if protocol.__index__() < 3:
            return type(self), (self.tolist(),)
        return super().__reduce_ex__(protocol)


class ByteArray(_Array):
    """An `array.array` of signed 8-bit integers. `numpy.asarray()` views it without a copy."""

    __slots__ = ()
    _typecode = "b"


class IntArray(_Array):
    """As ByteArray, with integers of 32 bits."""

    __slots__ = ()
    _typecode = "i"


class LongArray(_Array):
    """As ByteArray, with integers of 64 bits."""

    __slots__ = ()
    _typecode = "q"


class List(list[Any]):
    """A list that knows the tag of its elements, such as "double", even when it is empty.

    Plain numbers in it are saved with that tag.
    """

    __slots__ = ("element_tag",)

    def __init__(self, elements: Iterable[Any] = (), element_tag: str = "end") -> None:
        super().__init__(elements)
        #: Such as "double" or "compound". "end" leaves it to the elements.
        self.element_tag = element_tag

    def __setitem__(self, index: Any, value: Any) -> None:
        if not isinstance(index, slice) and isinstance(self[index], List | _Array):
            value = _replacing(self[index], value)
        super().__setitem__(index, value)

    def __reduce__(self) -> Any:
        return type(self), ((), self.element_tag), None, iter(self)

    def copy(self) -> "List":
        """A shallow copy with the same element tag."""
        return List(self, self.element_tag)


class Compound(dict[str, Any]):
    """A dict in which a plain number or list takes the tag of the value that it replaces."""

    __slots__ = ()

    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, _replacing(self.get(name), value))

    def update(self, *others: Any, **entries: Any) -> None:
        """As a dict's, but a plain number or list takes the tag of the value that it replaces."""
        for name, value in dict(*others, **entries).items():
            self[name] = value

    def __or__(self, other: Any) -> "Compound":  # type: ignore[override]
        return self.copy().__ior__(other)

    def __ior__(self, other: Any) -> "Self":  # type: ignore[override]
        self.update(other)
        return self

    def copy(self) -> "Compound":
        """A shallow copy that is a Compound too."""
        return Compound(self)


_NUMBERS: dict[str, type] = {
    "byte": Byte,
    "short": Short,
    "int": Int,
    "long": Long,
    "float": Float,
    "double": Double,
}
_ARRAYS_BY_WIDTH: dict[int, type[_Array]] = {1: ByteArray, 4: IntArray, 8: LongArray}


def _is_plain_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, _Integer | _Real)


def _is_numpy_bool(value: Any) -> bool:
    """Unlike NumPy's other scalars, it is registered as no number."""
    return type(value).__module__ == "numpy" and type(value).__name__ in ("bool", "bool_")


def _class_of(value: Any) -> type:
    plain: dict[type, type] = {int: Int, float: Double, bool: Byte}
    return plain.get(type(value), type(value))


def _replacing(old: Any, new: Any) -> Any:
    kind = _class_of(old)
    if _is_numpy_bool(new):
        new = bool(new)
    if _is_plain_number(new) and issubclass(kind, _Integer | _Real):
        number = kind(new)
        # Plain numbers come back as they load.
        return int(number) if kind is Int else float(number) if kind is Double else number
    if isinstance(old, _Array) and (type(new) in (list, tuple, array.array) or _is_numpy(new)):
        return kind(list(new))
    if isinstance(old, List) and (type(new) in (list, tuple) or _is_numpy(new)):
        elements = List(new.tolist() if _is_numpy(new) else new, old.element_tag)
        for index, model in enumerate(old[: len(elements)]):
            if isinstance(model, List | _Array):
                elements[index] = _replacing(model, elements[index])
        return elements
    return new


def _is_numpy(value: Any) -> bool:
    return type(value).__module__ == "numpy" and getattr(value, "ndim", 0) > 0


def _tagged(value: Any) -> Any:
    """The value as a type that stands for one tag. The extension calls it for all others."""
    if isinstance(value, str | dict | list | RawString) or type(value) in _NUMBERS.values():
        return RawString(value) if isinstance(value, RawString) else value
    for kind in (*_NUMBERS.values(), *_ARRAYS_BY_WIDTH.values()):
        if isinstance(value, kind):
            return kind(value)
    if isinstance(value, bool) or _is_numpy_bool(value):
        return Byte(bool(value))
    if isinstance(value, numbers.Integral):
        if not -(2**31) <= int(value) < 2**31:
            raise ValueError(f"{value} does not fit Int; write nbtflow.Long({value})")
        return Int(int(value))
    if isinstance(value, numbers.Real):
        return Double(float(value))
    if isinstance(value, bytes | bytearray):
        return ByteArray(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, tuple):
        return list(value)
    if isinstance(value, array.array) or _is_numpy(value):
        view = memoryview(value)
        if view.ndim == 1 and view.format in "bilq" and view.itemsize in _ARRAYS_BY_WIDTH:
            elements = _ARRAYS_BY_WIDTH[view.itemsize]()
            elements.frombytes(view.tobytes())
            return elements
        if view.ndim == 1 and view.format in ("f", "d"):
            return List(value.tolist(), "float" if view.format == "f" else "double")
    raise TypeError(f"NBT has no tag for {type(value).__name__}")


def _uniform(elements: list[Any], element_tag: str) -> list[Any]:
    """The elements with one tag. Plain numbers take that of the list, or else of the others."""
    if any(map(_is_plain_number, elements)):
        kind = _NUMBERS.get(element_tag)
        kind = kind or next((type(e) for e in elements if isinstance(e, _Integer | _Real)), None)
        kind = kind or (Double if any(isinstance(e, float) for e in elements) else None)
        if kind:
            elements = [kind(e) if _is_plain_number(e) else e for e in elements]
    elements = [_tagged(element) for element in elements]
    kinds = {
        next((base for base in (str, dict, list) if isinstance(e, base)), type(e)) for e in elements
    }
    names = sorted({"str" if kind is RawString else kind.__name__ for kind in kinds})
    if len(names) > 1:
        raise TypeError(f"a list holds one tag, but this one mixes {' and '.join(names)}")
    return elements
