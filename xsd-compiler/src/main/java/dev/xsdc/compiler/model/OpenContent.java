package dev.xsdc.compiler.model;

/** Elements allowed besides those of the particle: anywhere, or only after them. */
public record OpenContent(boolean interleaved, Wildcard wildcard) {}
