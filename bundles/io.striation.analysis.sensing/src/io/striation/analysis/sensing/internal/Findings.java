package io.striation.analysis.sensing.internal;

import io.striation.sensing.Snapshot;
import io.striation.sensing.Tuning;

/** What the estimation of a record found. It does not depend on the live settings. */
record Findings(
    Setup setup, Tuning tuning, Checkpoint.Tuned tuned, Snapshot snapshot, SensorFit fit) {}
