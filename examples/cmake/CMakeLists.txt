cmake_minimum_required(VERSION 3.19)
project(slider C)

find_package(Vulkan REQUIRED)
find_package(glfw3 REQUIRED)
add_executable(slider slider.c)
target_link_libraries(slider PRIVATE Vulkan::Vulkan glfw)

# One test for each case of vkgold.json. They share a results folder in the build tree.
enable_testing()
find_program(VKGOLD vkgold REQUIRED)
set(vkgold_test "${VKGOLD}" test --var "build=${CMAKE_CURRENT_BINARY_DIR}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS vkgold.json)
execute_process(
  COMMAND ${vkgold_test} --list
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  OUTPUT_VARIABLE cases OUTPUT_STRIP_TRAILING_WHITESPACE
  COMMAND_ERROR_IS_FATAL ANY)
string(REPLACE "\n" ";" cases "${cases}")
foreach(case IN LISTS cases)
  add_test(
    NAME "${case}"
    COMMAND ${vkgold_test} "${case}" --results "${CMAKE_CURRENT_BINARY_DIR}/results"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  # A match overrules the exit code, so it must be a summary of nothing but skips.
  set_tests_properties("${case}" PROPERTIES SKIP_REGULAR_EXPRESSION "\n[0-9]+ skipped - ")
endforeach()
