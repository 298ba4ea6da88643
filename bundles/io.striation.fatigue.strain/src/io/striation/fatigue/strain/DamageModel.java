package io.striation.fatigue.strain;

/** How a hysteresis loop becomes damage (Singh et al. 2024, Eq. 7 to 14). */
public enum DamageModel {
  /** By the strain amplitude alone. */
  COFFIN_MANSON("Coffin-Manson"),
  /** The mean stress lowers the elastic line. A loop whose mean reaches sf' breaks the part. */
  MORROW("Morrow"),
  /** By the maximum stress times the strain amplitude. A loop without tension does no damage. */
  SWT("SWT"),
  /** Effective strain damage, which depends on the order of the loops. */
  ESD("ESD");

  private final String label;

  DamageModel(String label) {
    this.label = label;
  }

  /** Its name for people. */
  public String label() {
    return label;
  }
}
