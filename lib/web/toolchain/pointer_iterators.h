// Emscripten's libc++ wraps the iterators of std::array and std::string_view. With g++ they are
// pointers, and clang-tidy has us declare them so. Every file of the page starts with this one.
#include <version>

#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW
