package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.AttributeUse;
import org.jspecify.annotations.Nullable;

/** An attribute use, or a global attribute declaration. */
public record AttributeRow(
    AttributeUse use, int name, int type, boolean inheritable, @Nullable ValuePlan value) {}
