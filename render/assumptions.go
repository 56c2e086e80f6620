package render

import (
	"html/template"

	"millwright/internal/numfmt"
	"millwright/solver"
)

var whenDownSentences = [...]template.HTML{
	solver.Frozen:    "While the plant is down nothing else fails, and only the subsystem that stopped it is repaired.",
	solver.Repairing: "While the plant is down nothing else fails, and all repairs go on.",
	solver.Running:   "While the plant is down its other subsystems keep running, so failures and repairs all go on.",
}

func (s *sheet) writeAssumptions() {
	a := s.report.Assumptions
	items := []template.HTML{
		"Failures and repairs come at constant rates, and the plant starts as new.",
		whenDownSentences[a.WhenDown],
	}
	if a.Crews == 0 {
		items = append(items, "No subsystem waits for a repair crew that is busy with another.")
	} else {
		items = append(items, phrase("All subsystems share %s. Those that are down are served first, then the rest, each in listed order; a crew leaves a job when a more urgent one comes.",
			numfmt.CountOf(a.Crews, "repair crew", "repair crews")))
	}
	for _, about := range []struct {
		names  []string
		format string
	}{
		{a.OneRepairAtATime, "In %s, failed units are repaired one at a time."},
		{a.Standby, "In %s, a spare takes over at once, and the changeover never fails."},
		{a.ColdStandby, "In %s, a spare does not wear while it waits."},
		{a.UnstatedCapacity, "The study gives no capacity for the reduced states of %s, so they are taken to give full output. If they give less, the throughput is lower than shown."},
		{a.NeverRepaired, "In %s, a repair rate is zero, so that failure is never put right."},
	} {
		if len(about.names) > 0 {
			items = append(items, phrase(about.format, inWords(about.names)))
		}
	}
	if a.Uncertain {
		items = append(items, "Some values are uncertain. Outside the section on uncertainty, each is taken at its most likely value.")
	}
	for _, note := range a.Notes {
		items = append(items, phrase("%s", note))
	}
	s.heading("Assumptions")
	s.list(items...)
}
