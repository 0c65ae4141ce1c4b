package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.ElementDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element declaration.
 *
 * @param alternativeTypes the number of the type of each of the declaration's alternatives
 */
public record ElementRow(
    ElementDeclaration declaration,
    int name,
    int type,
    List<Integer> alternativeTypes,
    @Nullable ValuePlan value,
    @Nullable KeyScopePlan keys) {}
