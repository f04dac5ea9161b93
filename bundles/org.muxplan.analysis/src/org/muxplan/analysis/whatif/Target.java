package org.muxplan.analysis.whatif;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortId;
import org.muxplan.analysis.result.Verdict;

/** Names a target across variations of a network, whose findings differ in their figures. */
record Target(Code code, String element, Optional<PortId> port) {

  static Target of(Finding finding) {
    boolean onFlow = finding.code() == Code.FLOW_LOSS || finding.code() == Code.FLOW_DELAY;
    return new Target(
        finding.code(), finding.element(), onFlow ? Optional.empty() : finding.port());
  }

  /** Returns the targets that a network misses, each with its finding. */
  static Map<Target, Finding> missedBy(NetworkAnalysis analysis) {
    Map<Target, Finding> missed = new LinkedHashMap<>();
    for (Finding finding : analysis.findings()) {
      if (finding.code().verdict() == Verdict.MISSED) {
        missed.put(of(finding), finding);
      }
    }
    return missed;
  }
}
