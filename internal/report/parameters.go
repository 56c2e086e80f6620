package report

import (
	"cmp"
	"strings"

	"millwright/internal/study"
	"millwright/solver"
)

// mostTraced bounds parameters times rates, past which finding what each parameter sets would slow a build.
const mostTraced = 100_000

// allRates lists a plant's rates, in the order of its subsystems.
func allRates(plant solver.Plant) []Rate {
	var rates []Rate
	for subsystem := range allSubsystems(plant.Subsystems) {
		rates = append(rates, ratesOf(subsystem)...)
	}
	return rates
}

// traceParameters finds the rates that each parameter sets, by moving it a little. Nothing is solved.
// A parameter that cannot be moved so, such as a number of units, is left out.
func traceParameters(b *builder) map[string][]Rate {
	base := b.report.Rates
	variables := each(b.study.Parameters, func(p study.Parameter) study.Variable { return p.Variable })
	for _, u := range b.study.Unknowns {
		// The page names the fuzzy parameters of composed studies too, as "Section / name".
		if strings.Contains(u.Name, " / ") && !strings.Contains(u.Name, ".") {
			variables = append(variables, u.Variable)
		}
	}
	if len(variables)*len(base) > mostTraced {
		return nil
	}
	uses := map[string][]Rate{}
	for _, p := range variables {
		plant, err := b.study.Plant(p.Set(cmp.Or(p.Base*0.999, 0.001)))
		if err != nil {
			continue
		}
		moved := allRates(plant)
		if len(moved) != len(base) {
			continue
		}
		for i, rate := range base {
			if moved[i].Value != rate.Value {
				uses[p.Name] = append(uses[p.Name], rate)
			}
		}
	}
	return uses
}
