# Doxygen reads each header through this script, which keeps every declaration on its line.

# The first comment describes the file.
1,2s|^// |/// |
1s|^|/// @file\n|
/^#pragma once$/d

# The mark of a group is a comment by itself, so that the next one still begins with its summary.
s|/// (@[{}])$|/** \1 */|

# Members that mean the same in every class need no comment of their own.
s|^ +(\w+)\(\1&& other\) noexcept;$|& ///< Takes over what `other` holds.|
s|^ +(\w+)& operator=\(\1&& other\) noexcept;$|& ///< Takes over what `other` holds.|
s|^ +bool operator==\(.*\) const = default;$|& ///< Compares every field.|
s/^ +using (iterator_category|value_type|difference_type|pointer|reference) = .*;$/& \/\/\/< For `std::iterator_traits`./
