package io.striation.analysis.work;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.Parts;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Jobs, pieces and results as bytes, between processes that run the same build. Every number keeps
 * its bits.
 */
public final class Shipment {
  private record Order(Job<?, ?> job, byte[] settings) implements Serializable {}

  /** Bad input is a result like any other, so that no cluster tries it again. */
  private record Refusal(String message) implements Serializable {}

  private Shipment() {}

  /** In the process that works: the function from a piece of this job to its result. */
  public static UnaryOperator<byte[]> open(byte[] job) {
    var order = (Order) read(new ByteArrayInputStream(job));
    Resource resource = resource();
    try {
      resource.load(new ByteArrayInputStream(order.settings()), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return worker(order.job(), (AnalysisSettings) resource.getContents().get(0));
  }

  private static <P extends Serializable, R extends Serializable> UnaryOperator<byte[]> worker(
      Job<P, R> job, AnalysisSettings settings) {
    Job.Worker<P, R> worker = job.open(settings);
    return bytes -> {
      P piece = job.pieceType().cast(read(new ByteArrayInputStream(bytes)));
      var out = new ByteArrayOutputStream();
      try {
        write(worker.work(piece, Progress.NONE), new DeflaterOutputStream(out));
      } catch (InputException e) {
        write(new Refusal(String.valueOf(e.getMessage())), new DeflaterOutputStream(out));
      }
      return out.toByteArray();
    };
  }

  static byte[] of(Job<?, ?> job, AnalysisSettings settings) {
    Resource resource = resource();
    resource
        .getContents()
        .addAll(
            EcoreUtil.copyAll(
                Parts.usedBy(settings).stream().filter(Part.class::isInstance).toList()));
    var out = new ByteArrayOutputStream();
    try {
      resource.save(out, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes(new Order(job, out.toByteArray()));
  }

  /** A view, which makes the bytes of a piece only when they are asked for. */
  static List<byte[]> each(List<? extends Serializable> pieces) {
    return new AbstractList<>() {
      @Override
      public byte[] get(int index) {
        return bytes(pieces.get(index));
      }

      @Override
      public int size() {
        return pieces.size();
      }
    };
  }

  static Object result(byte[] bytes) {
    Object result = read(new InflaterInputStream(new ByteArrayInputStream(bytes)));
    if (result instanceof Refusal refusal) {
      throw new InputException(refusal.message());
    }
    return result;
  }

  private static Resource resource() {
    var resource = new BinaryResourceImpl(URI.createURI("settings"));
    new ResourceSetImpl().getResources().add(resource);
    return resource;
  }

  private static byte[] bytes(Serializable value) {
    var out = new ByteArrayOutputStream();
    write(value, out);
    return out.toByteArray();
  }

  private static void write(Serializable value, OutputStream out) {
    try (var objects = new ObjectOutputStream(out)) {
      objects.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(InputStream in) {
    try (var objects = new ObjectInputStream(in)) {
      return objects.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The other process does not run this build", e);
    }
  }
}
