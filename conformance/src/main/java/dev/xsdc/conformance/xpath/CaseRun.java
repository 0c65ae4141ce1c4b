package dev.xsdc.conformance.xpath;

import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A case on its way: its expressions are compiled first, with many others, and then it runs. */
final class CaseRun {
  private final XPathCase test;
  private final ExpressionBatch.Compiled expression;
  private final Map<String, ExpressionBatch.Compiled> parameters = new HashMap<>();
  private final Expectation expectation;

  CaseRun(XPathCase test, ExpressionBatch batch) {
    this.test = test;
    Environment environment = test.environment();
    List<String> variables = List.copyOf(environment.variables().keySet());
    expression = batch.add(test.expression(), environment, variables);
    for (Markup parameter : environment.all("param")) {
      parameters.put(
          parameter.get("name"), batch.add(parameter.get("select"), environment, List.of()));
    }
    expectation = new Expectation(test.expected(), environment, batch);
  }

  TestResult result(SourceDocuments documents) {
    try {
      return Workers.guarded(() -> judge(evaluate(documents), documents));
    } catch (NoVerdictException e) {
      return test.result(Outcome.ERROR, e.getMessage());
    }
  }

  private Evaluation evaluate(SourceDocuments documents) {
    Environment environment = test.environment();
    CaseContext context = new CaseContext(environment, documents);
    environment
        .variables()
        .forEach(
            (name, part) -> {
              ExpressionBatch.Compiled parameter = parameters.get(name);
              context.bind(
                  parameter == null
                      ? List.of(context.load(part))
                      : parameter.evaluate(null, context).items());
            });
    return expression.evaluate(
        environment.contextSource().map(context::load).orElse(null), context);
  }

  private TestResult judge(Evaluation result, SourceDocuments documents) {
    if (expectation.isMetBy(result, test.environment(), documents)) {
      return test.result(Outcome.PASS, "");
    }
    return test.result(
        result.code().equals(Evaluation.LIMIT) ? Outcome.ERROR : Outcome.FAIL,
        Whitespace.collapse(test.expression()) + " gave " + result + "; expected " + expectation);
  }
}
