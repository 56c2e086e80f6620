// Package report turns a study into its results: the one value that the JSON, the terminal summary and the page show.
//
// A report is made by a list of parts (see parts.go). Each part is one file, which computes some
// of the report's fields, and writes their JSON keys and their lines of the summary.
package report

import (
	"millwright/internal/diag"
	"millwright/internal/numfmt"
	"millwright/internal/plan"
	"millwright/internal/study"
	"millwright/solver"
)

// Format is the version of the results JSON.
const Format = 1

// Options say what [Build] computes.
type Options struct {
	// Only lists the top-level JSON keys that are wanted. If it is empty, all are.
	Only []string
	// Page asks for the extras that only the page shows. They never change the JSON. It overrides Only.
	Page bool
}

// Report is the results of one study. Times and rates are in the study's time unit.
// A field is nil if it was not asked for, if the study has nothing to say of it, or if it is among Omitted.
// A number that is infinite or undefined is ±Inf or NaN.
type Report struct {
	// Page is the source, and Page.Study the study.
	Page *study.Page
	// Plant is the base case. It is nil for a study that has only replacements.
	Plant  *solver.Plant
	Method *solver.Method

	Steady    *solver.Steady
	Output    *solver.Output
	MTTF      *float64
	Transient *Transient
	Tables    []Table
	Ranking   []Priority
	Scenarios []Scenario
	Targets   []Target
	Rates     []Rate
	Crews     *Crews

	Fuzzy      *Fuzzy
	Confidence *ConfidenceBand

	Maintenance  *Maintenance
	PlannedStops *PlannedStops
	Shutdown     *Shutdown
	Replacements []Replacement
	Findings     []plan.Finding

	// The page's extras.
	Curves      *Curves
	Subsystems  []Subsystem
	Assumptions *Assumptions
	// ParameterUses holds, by a parameter's name, the rates that depend on it.
	ParameterUses map[string][]Rate
	// States is nil unless the plant's states are few.
	States []solver.PlantState

	// Omitted lists the results that would need too large a chain, and Warnings says the same with positions.
	Omitted  []Omission
	Warnings diag.List

	only []string
	// values gives the results that can be quoted, made when first asked for.
	values func() quotable
}

// DowntimePerYear gives the long-run hours a year that the plant is down. It needs Steady.
func (r *Report) DowntimePerYear() float64 { return hoursPerYear(r.Steady.Unavailability) }

// hoursPerYear turns a share of the time into hours a year.
func hoursPerYear(share float64) float64 { return share * numfmt.HoursPerYear }
