package io.multifit.junit;

import java.util.List;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** Like Kotest 6, it reports nothing once a child has been removed. Its own class selects it. */
final class DeafEngine implements TestEngine {
  static final List<String> SPECS = List.of("a", "b", "c", "d", "e", "f");

  @Override
  public String getId() {
    return "deaf";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    TestDescriptor engine = new EngineDescriptor(id, "Deaf");
    if (request.getSelectorsByType(ClassSelector.class).stream()
        .anyMatch(selector -> selector.getJavaClass() == DeafEngine.class)) {
      SPECS.forEach(name -> engine.addChild(new Spec(id, name)));
    }
    return engine;
  }

  @Override
  public void execute(ExecutionRequest request) {
    EngineExecutionListener listener = request.getEngineExecutionListener();
    TestDescriptor engine = request.getRootTestDescriptor();
    listener.executionStarted(engine);
    if (engine.getChildren().size() == SPECS.size()) {
      for (TestDescriptor spec : engine.getChildren()) {
        listener.executionStarted(spec);
        listener.executionFinished(spec, TestExecutionResult.successful());
      }
    }
    listener.executionFinished(engine, TestExecutionResult.successful());
  }

  private static final class Spec extends AbstractTestDescriptor {
    Spec(UniqueId engine, String name) {
      super(engine.append("spec", name), name);
    }

    @Override
    public Type getType() {
      return Type.TEST;
    }
  }
}
