// The entry point of every test program.
#define BOOST_TEST_MODULE nbtflow
#include <boost/test/unit_test.hpp>
