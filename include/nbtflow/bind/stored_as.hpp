// Binds a type of your own through one that can be bound already.
#pragma once

namespace nbtflow {

/// Lets a type of your own be a member of a bound struct, by converting it to and from a type that
/// can be one already. Specialise it before the type is first read or written:
///
///     template <>
///     struct nbtflow::StoredAs<Uuid> {
///         using Stored = std::array<std::int32_t, 4>;
///         static std::optional<Uuid> from_nbt(Stored stored);  // Empty refuses the input.
///         static Stored to_nbt(const Uuid& uuid);
///     };
///
/// from_nbt() may return the type itself. Reading needs only from_nbt(), and writing to_nbt().
template <class T>
struct StoredAs {};

}  // namespace nbtflow
