package study

import (
	"fmt"

	"millwright/internal/stoplog"
	"millwright/solver"
)

// warnOfLog points out what a log holds that has no effect, or cannot be lined up with the other logs.
func (r *reader) warnOfLog(log *Log, used map[*stoplog.Asset]bool) {
	at := log.Spec.At
	var unheeded []string
	for _, asset := range log.Stops.Assets {
		if len(asset.Idle) > 0 && len(asset.Stops) == 0 && !used[asset] {
			unheeded = append(unheeded, asset.Name)
		}
	}
	if len(unheeded) > 0 {
		r.report(at.Warnf("the idle rows of %s change nothing, since no subsystem uses those assets; if they stand for the whole plant, list them under `whole_plant`", stoplog.List(unheeded)))
	}
	for _, name := range log.Spec.WholePlant {
		if log.Stops.Asset(name.Text) == nil {
			r.report(name.At.Warnf("no row of %s names the asset `%s`; check its spelling", log.Spec.File, name.Text))
		}
	}
	if first := r.study.Logs[0]; first.Stops.Zoned != log.Stops.Zoned {
		r.report(at.Warnf("of %s and %s only one has a time zone, so stops at the same time may not line up; give both a `time_zone`", first.Spec.File, log.Spec.File))
	}
}

// warnOfLogUse points out rates that are not plain measurements of the subsystem.
func (r *reader) warnOfLogUse(log *Log, use LogUse, units solver.Units) {
	sub, at, unit := use.Subsystem, use.Subsystem.evidence.at, r.study.TimeUnit
	if use.MTTRBasis == WholeLog {
		mtbf := ""
		if use.MTBFBasis == LowerBound {
			mtbf = fmt.Sprintf("its MTBF is taken as the lower bound, %.5g %v, and ", use.MTBF, unit)
		}
		r.report(at.Warnf("%s has no failures in the window, so %sits MTTR as the mean of the whole log, %.3g %v; add its own `mttr` if you know it", sub.Name, mtbf, use.MTTR, unit))
	}
	if len(use.Assets) > units.Count {
		r.report(at.Warnf("%s pools %d assets but has `units: %d`; if each asset is one of its units, write `units: %[2]d`", sub.Name, len(use.Assets), units.Count))
	}
	if units.Standby != solver.Hot && units.Need < units.Count && len(use.Assets) > units.Need && len(log.Spec.Idle) == 0 && use.MTBFBasis != Stated {
		r.report(at.Warnf("the log counts the time that a spare of %s waits as uptime, so its MTBF is too high for a running unit; "+
			"mark that time with `idle`, or write `standby: hot`, which matches the log", sub.Name))
	}
}
