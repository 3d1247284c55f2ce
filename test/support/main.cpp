// The entry point of every test program.
#define BOOST_TEST_MODULE nbtflow
#if defined(BOOST_TEST_DYN_LINK) || defined(BOOST_UNIT_TEST_FRAMEWORK_DYN_LINK)
#include <boost/test/unit_test.hpp>
#else
#include <boost/test/included/unit_test.hpp>
#endif
