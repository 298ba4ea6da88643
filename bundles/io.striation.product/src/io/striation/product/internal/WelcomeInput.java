package io.striation.product.internal;

import io.striation.ui.internal.Icons;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** What the welcome page edits: nothing. All are equal, so a restored page is not opened again. */
@NonNullByDefault({})
public final class WelcomeInput extends PlatformObject
    implements IEditorInput, IPersistableElement, IElementFactory {
  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.named("study");
  }

  @Override
  public String getName() {
    return "Welcome";
  }

  @Override
  public String getToolTipText() {
    return getName();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return WelcomePage.ID;
  }

  @Override
  public void saveState(IMemento memento) {
    // It has no state.
  }

  @Override
  public IAdaptable createElement(IMemento memento) {
    return new WelcomeInput();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof WelcomeInput;
  }

  @Override
  public int hashCode() {
    return WelcomePage.ID.hashCode();
  }
}
