package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.Map;

/**
 * A default or fixed value.
 *
 * @param lexicalForm not normalized
 * @param namespaces prefix to namespace name, with "" for the default namespace
 */
public record ValueConstraint(
    boolean fixed, String lexicalForm, Map<String, String> namespaces, Location location) {}
