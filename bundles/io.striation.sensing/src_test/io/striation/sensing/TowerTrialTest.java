package io.striation.sensing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The first seed of the trial; {@code releng/benchmark TowerStudy} runs twenty. */
class TowerTrialTest {
  @Test
  void damageIsWithinSevenPercentAtFivePlaces() {
    var trial = new TowerTrial(1, true, 0.03, 10);
    Tuner.Result tuned = trial.tune();
    Snapshot snapshot = trial.run(tuned.tuning(), Examples.CURVE, VirtualSensing.Listener.NONE);
    for (int place = 0; place < 5; place++) {
      assertEquals(
          1,
          snapshot.outputs().get(place).damage().miner()
              / TowerTrial.minerSum(trial.stress[place], Examples.CURVE),
          0.07);
    }
    Examples.assertWarned("were updated", tuned.warnings());
  }
}
