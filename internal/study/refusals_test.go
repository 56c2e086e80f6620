package study

import (
	"strings"
	"testing"
)

func TestQuantityMistakes(t *testing.T) {
	wantRefusals(t, []mistake{
		{"duration as rate", inFlow("fail: ‸100 h, repair: 0.5"), "`mtbf`"},
		{"duration as repair", inFlow("fail: 0.1, repair: ‸8 h"), "`mttr`"},
		{"rate as mean time", inFlow("mtbf: ‸3/y, repair: 0.5"), "`fail`"},
		{"duration through a parameter", "parameters: {T: 100 h}\n" + inFlow("fail: ‸2*T, repair: 0.5"), "`mtbf`"},
		{"percentage as rate", inFlow("fail: ‸5%, repair: 0.5"), "per unit of time"},
		{"unit on a count", inFlow("units: ‸2 h, " + pumpRates), "remove the unit"},
		{"negative", inFlow("fail: ‸−0.01, repair: 0.5"), "negative"},
		{"negative parameter", "parameters: {λ: -1}\n" + inFlow("fail: ‸λ, repair: 0.5"), "negative|a.md:2:14"},
		{"range", inFlow("fail: 0.1, mttr: ‸4-8 h"), "range|fuzzy"},
		{"falling range", inFlow("fail: 0.1, mttr: ‸8–4 h"), "range|fuzzy"},
		{"beyond the solver", inFlow("fail: ‸1e-100, repair: 0.5"), "exponent"},
		{"zero mean time", inFlow("fail: 0.1, mttr: ‸0 h"), "zero"},
		{"division by zero", inFlow("fail: ‸1/0, repair: 0.5"), "division by zero"},
		{"unknown unit", inFlow("mtbf: 3 ‸shifts, repair: 0.5"), "`shifts`|wk"},
		{"minutes or months", inFlow("mtbf: 3 ‸m, repair: 0.5"), "min or mo"},
		{"unlike sum", inFlow("mtbf: ‸3 h + 1/y, repair: 0.5"), "cannot be added"},
		{"unknown parameter", "parameters: {λ1: 0.1}\n" + inFlow("fail: 2*‸λ2, repair: λ1"), "`λ2`|`λ1`"},
		{"parameter in another case", "parameters: {rate: 0.1}\n" + inFlow("fail: ‸Rate, repair: rate"), "did you mean `rate`"},
		{"unit as parameter", "parameters: {‸d: 0.1}\n" + onePump, "unit of time"},
		{"bad parameter name", "parameters: {‸pump rate: 0.1}\n" + onePump, "letters, digits"},
		{"both mus", "parameters: {µ: 0.1, ‸μ: 0.2}\n" + onePump, "twice"},
		{"cycle", "parameters:\n  a: ‸2*b\n  b: c\n  c: a\n" + inFlow("fail: a, repair: c"), "a → b → c → a"},
		{"own definition", "parameters: {a: ‸a}\n" + onePump, "cycle"},
		{"broken parameter is reported once", "parameters: {a: 1 ‸zz}\n" + inFlow("fail: a, repair: 2*a"), "`zz`"},
		{"list as rate", inFlow("fail: ‸[1, 2, 3], repair: 0.5"), "fuzzy"},
	})
}

func TestFuzzyMistakes(t *testing.T) {
	wantRefusals(t, []mistake{
		{"out of order", inFlow("fail: ‸{fuzzy: [0.3, 0.2, 0.4]}, repair: 0.5"), "order|0.3, 0.2, 0.4"},
		{"two values", inFlow("fail: {fuzzy: ‸[0.1, 0.2]}, repair: 0.5"), "3 or 4"},
		{"negative end", inFlow("fail: {fuzzy: [‸-0.1, 0.2, 0.4]}, repair: 0.5"), "negative"},
		{"zero mean time", inFlow("fail: 0.1, mttr: {fuzzy: [‸0, 2, 4]}"), "zero"},
		{"durations as rate", inFlow("fail: {fuzzy: [‸1 h, 2 h, 4 h]}, repair: 0.5"), "`mtbf`"},
		{"unlike ends", "parameters: {a: {fuzzy: [1 h, ‸2/h, 4 h]}}\n" + onePump, "one kind of unit"},
		{"negative parameter", "parameters: {a: {fuzzy: [-1, 1, 2]}}\n" + inFlow("fail: ‸a, repair: 0.5"), "negative|a.md:2:14"},
		{"negative by arithmetic", "parameters: {c: {fuzzy: [0.5, 0.9, 1.2]}}\n" + inFlow("fail: ‸0.1*(1-c), repair: 0.5"), "negative|1.2 for `c`"},
		{"negative inside", "parameters: {c: {fuzzy: [0, 0.5, 4]}}\n" + inFlow("fail: ‸(c-2)^2 - 0.1, repair: 0.5"), "negative"},
		{"negative through a parameter", "parameters: {a: {fuzzy: [1, 3, 4]}, b: {fuzzy: [0, 1, 2]}, g: a-b}\n" + inFlow("fail: ‸g, repair: 0.5"), "negative|`a`|`b`"},
		{"fuzzy count", "parameters: {n: {fuzzy: [1, 2, 3]}}\n" + inFlow("units: ‸n, "+pumpRates), "whole number"},
		{"fuzzy of fuzzy", "parameters: {a: {fuzzy: [1, 2, 3]}}\n" + inFlow("fail: {fuzzy: [0, ‸a, 9]}, repair: 0.5"), "another"},
		{"fuzzy time", onePump + "times: [‸{fuzzy: [1, 2, 3]}]", "cannot be a fuzzy"},
		{"alpha", onePump + "alpha: [0, ‸50]", "0 to 1"},
	})
}

func TestShapeMistakes(t *testing.T) {
	const stage, states = "{fail: 0.1, repair: 0.5}", "states: {good: full, out: down}"
	const branch = "{subsystems: [{name: A, " + pumpRates + "}]}"
	wantRefusals(t, []mistake{
		{"typo", inBlock("fail: 0.01", "‸repiar: 0.5"), "`repiar`|`repair`"},
		{"synonym", inBlock("‸failure_rate: 0.01", "repair: 0.5"), "`fail`"},
		{"no repair", "subsystems:\n  - ‸{name: Pump, fail: 0.1}", "`repair` or `mttr`"},
		{"no name", "subsystems:\n  - ‸{" + pumpRates + "}", "`name`"},
		{"name twice", onePump + "  - {name: ‸Pump, " + pumpRates + "}", "twice|line 3"},
		{"rate and mean time", inFlow("fail: 0.1, ‸mtbf: 10, repair: 0.5"), "keep one"},
		{"need", inFlow("units: 2, need: ‸3, " + pumpRates), "`need`|`units`"},
		{"no units", inFlow("units: ‸0, need: 2, " + pumpRates), "at least 1"},
		{"standby rate unused", inFlow("units: 2, need: 1, ‸standby_fail: 0.1, " + pumpRates), "standby: warm"},
		{"warm with no rate", inFlow("units: 2, need: 1, standby: ‸warm, " + pumpRates), "standby_fail"},
		{"percentage as share", inFlow("unit_capacity: ‸50, " + pumpRates), "60%"},
		{"no share", inFlow("unit_capacity: ‸0, " + pumpRates), "above 0"},
		{"common cause", inFlow("common_cause: ‸1.5, " + pumpRates), "0 to 1"},
		{"two shapes", inFlow("stages: [" + stage + "], ‸modes: [" + stage + "]"), "one shape"},
		{"units with stages", inFlow("‸units: 2, stages: [" + stage + "]"), "one shape"},
		{"no stages", inFlow("stages: ‸[]"), "empty"},
		{"capacity when down", inFlow("stages: [{capacity: ‸0.5, " + pumpRates + "}]"), "last stage"},
		{"stage with no output", inFlow("stages: [{capacity: ‸0, " + pumpRates + "}, " + stage + "]"), "last stage"},
		{"stage named twice", inFlow("stages: [{name: a, " + pumpRates + "}, {name: ‸a, " + pumpRates + "}]"), "twice"},
		{"repair_to on a mode", inFlow("modes: [{‸repair_to: new, " + pumpRates + "}]"), "not a key"},
		{"no transitions", inBlock("‸" + states), "`transitions`"},
		{"unknown state", inBlock(states, "transitions: [{from: good, to: ‸outt, fail: 1}]"), "did you mean `out`"},
		{"unknown condition", inBlock("states: {good: ‸up}", "transitions: []"), "full, reduced, down"},
		{"state capacity", inBlock("states: {good: ‸80}", "transitions: []"), "0 to 1"},
		{"loop", inBlock(states, "transitions: [{from: good, to: ‸good, fail: 1}]"), "itself"},
		{"no rate", inBlock(states, "transitions: [‸{from: good, to: out}]"), "no rate"},
		{"two rates", inBlock(states, "transitions: [‸{from: good, to: out, "+pumpRates+"}]"), "two transitions"},
		{"too few branches", inBlock("need: ‸2", "parallel: ["+branch+"]"), "`need`|branches"},
		{"branch with no subsystems", inBlock("parallel: [‸{name: A}]"), "`subsystems`"},
	})
}

func TestTableAndScenarioMistakes(t *testing.T) {
	const plant = "parameters: {λ: 0.01, c: 0.5, T: 8 h}\nsubsystems:\n  - {name: Pump, units: 3, need: 2, fail: λ*(1-c), mttr: T}\n" +
		"  - {name: Kiln, modes: [{fail: 0.1, repair: 0.5}]}\n"
	table := func(keys string) string { return plant + "tables:\n  - {" + keys + "}" }
	set := func(keys string) string { return plant + "scenarios:\n  - {name: S, set: {" + keys + "}}" }
	wantRefusals(t, []mistake{
		{"unknown parameter", table("rows: {‸k: [1]}"), "no such parameter"},
		{"unknown subsystem", table("rows: {‸Pmup.fail: [1]}"), "did you mean `Pump`"},
		{"unknown key", set("‸Pump.fial: 1"), "did you mean `fail`"},
		{"too deep", set("‸Kiln.fail: 1"), "`parameters`"},
		{"subsystem alone", set("‸Pump: {units: 2}"), "`Pump.fail`"},
		{"negative on an axis", table("rows: {Pump.fail: [0.1, ‸-0.1]}"), "negative"},
		{"negative by arithmetic", table("rows: {c: [0.5, ‸1.5]}, columns: {T: [1, 2]}"), "`c` at 1.5|`fail` of Pump|negative"},
		{"too few units", table("rows: {Pump.units: [3, ‸1]}"), "`need`|`units`"},
		{"zero mean time", set("T: ‸0"), "zero"},
		{"duration for a rate", set("Pump.fail: ‸8 h"), "`mtbf`"},
		{"rate for a duration", set("T: ‸1/h"), "duration"},
		{"duration for a bare rate", set("λ: ‸8 h"), "`Pump.fail`"},
		{"rate and mean time", set("Pump.fail: 1, ‸Pump.mtbf: 2"), "same value"},
		{"warm with no rate", set("Pump.standby: ‸warm"), "standby_fail"},
		{"standby rate unused", set("Pump.standby_fail: ‸0.1"), "warm"},
		{"cycle of settings", set("λ: c, c: ‸λ"), "cycle"},
		{"axis twice", table("rows: {c: [0]}, columns: {‸c: [1]}"), "same value"},
		{"axis on an axis", table("rows: {λ: [1, 2]}, columns: {Pump.repair: [‸10*λ]}"), "another axis"},
		{"no axes", plant + "tables: [‸{id: a}]", "`rows` or `columns`"},
		{"empty axis", table("rows: {c: ‸[]}"), "empty"},
		{"no step", table("rows: {c: {from: 0, to: 1, step: ‸0}}"), "zero"},
		{"step away", table("rows: {c: {from: 1, to: 0, step: ‸0.5}}"), "leads away"},
		{"step of half a unit", table("rows: {Pump.units: {from: 2, to: 4, step: ‸0.5}}"), "whole number"},
		{"reliability with no time", table("measure: ‸reliability, rows: {c: [0]}"), "needs a time"},
		{"mttf with a time", table("measure: ‸mttf, rows: {time: [1]}"), "does not change"},
		{"negative time", table("rows: {time: [‸-1]}"), "negative"},
		{"id twice", table("id: a, rows: {c: [0]}") + "\n  - {id: ‸A, rows: {c: [0]}}", "twice"},
		{"id too long", table("id: ‸" + strings.Repeat("λ", 81) + ", rows: {c: [0]}"), "letters"},
		{"id as a path", table("id: ‸../a, rows: {c: [0]}"), "letters"},
		{"reference rows", table("rows: {c: [0, 1]}, columns: {T: [1, 2]}, reference: {values: ‸[[1, 1]]}"), "2 rows"},
		{"reference columns", table("rows: {c: [0]}, columns: {T: [1, 2]}, reference: {values: [‸[1]]}"), "2 columns"},
		{"reference in per cent", table("rows: {c: [0]}, reference: {values: [[‸95]]}"), "%"},
		{"scenario twice", set("c: 0") + "\n  - {name: ‸S, set: {c: 1}}", "twice"},
		{"currency sign", plant + "scenarios: [{name: S, set: {c: 0}, cost: ‸€400}]", "currency"},
		{"target in per cent", plant + "targets: {availability: {min: ‸95}}", "%"},
		{"target with no side", plant + "targets: {availability: ‸0.95}", "min"},
		{"target upside down", plant + "targets: {mttf: ‸{min: 2 d, max: 40 h}}", "swap"},
		{"unknown measure", plant + "targets: {‸availabilty: {min: 0.9}}", "`availability`"},
	})
}

func TestWarnings(t *testing.T) {
	for _, m := range []mistake{
		{"bare repair", inFlow("fail: 0.01, repair: ‸8"), "0.125 h|`mttr: 8 h`"},
		{"standby with no spare", inFlow("units: 2, standby: ‸cold, " + pumpRates), "`need`"},
		{"decimal commas with no spaces", onePump + "times: [0,1,‸0,2]", "twice|comma"},
		{"point for thousands", onePump + "economics: {revenue: ‸50.000/d}", "50000|decimal point"},
		{"unused parameter", "parameters: {‸λ: 1}\n" + onePump, "nothing uses"},
		{"setting that changes nothing", "parameters: {T: 1}\ntimes: [T]\n" + onePump + "scenarios: [{name: S, set: {‸T: 2}}]", "no subsystem"},
		{"unreachable state", inBlock("states: {good: full, ‸out: down}", "transitions: [{from: out, to: good, repair: 0.5}]"), "never entered"},
		{"hash in a title", "title: ‸Pump #main\n" + onePump, "comment"},
		{"anchor in a title", "title: ‸&more pumps\n" + onePump, "anchor"},
	} {
		t.Run(m.name, func(t *testing.T) { wantOneFault(t, true, m.words, "a.md", m.text) })
	}
}

func TestAllErrorsComeInOneRun(t *testing.T) {
	_, faults := Load(siteOf("a.md", `when_down: never
subsystems:
  - {name: A, fail: -1, repair: 8 h}
  - {name: B, units: 2, need: 3, fail: 0.1, repair: 0.5}
  - {study: gone.md}
targets: {availability: {min: 95}}`), "a.md")
	if len(faults) != 6 {
		t.Errorf("want 6 errors, got:\n%v", faults)
	}
}
