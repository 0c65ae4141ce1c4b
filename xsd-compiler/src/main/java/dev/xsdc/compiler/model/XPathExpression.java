package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.Map;

/**
 * The text of an XPath expression, with its static context (Part 1, 3.13.1).
 *
 * @param namespaces prefix to namespace name; the default namespace is not among them
 * @param defaultNamespace for element and type names; "" for none
 * @param location of the first character of the text
 */
public record XPathExpression(
    String text, Map<String, String> namespaces, String defaultNamespace, Location location) {}
