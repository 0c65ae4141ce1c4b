package dev.xsdc.benchmarks;

/** What can be measured on its own. The second and the third add to the first. */
enum Part {
  THROUGHPUT,
  INPUTS,
  LIBXML2,
  MESSAGES,
  START,
  LOAD,
  SHELL,
  MEMORY,
  GROWTH,
  BUILD
}
