/** The verdicts on a batch of documents, written for people and for other tools. */
@NullMarked
package dev.xsdc.compiler.report;

import org.jspecify.annotations.NullMarked;
