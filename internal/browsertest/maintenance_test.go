package browsertest

import (
	"slices"
	"testing"
)

func TestMaintenanceFilters(t *testing.T) {
	const grease, insulation, belt = "Grease the bearings", "Test the insulation", "Track the belt"
	b := newTab(t, awkward(t).url())
	b.open("maintenance.html")
	choose := func(menu, option string) { ask[bool](b, "choose(%s, %s)", menu, option) }
	expect := func(when string, want ...string) {
		t.Helper()
		got := slices.DeleteFunc([]string{grease, insulation, belt}, func(task string) bool {
			return !ask[bool](b, `texts(".plans tbody tr").some((row) => row.includes(%s))`, task)
		})
		if !slices.Equal(got, want) {
			t.Errorf("%s: the tasks are %q, want %q", when, got, want)
		}
	}
	expect("at first", grease, insulation, belt)

	choose("trade", "Mechanical")
	expect("by trade", grease, belt)
	choose("plant", "Washing")
	expect("by trade and plant", grease)
	choose("trade", "")
	expect("by plant", grease, insulation)

	// The insulation is tested once a year, in June.
	choose("month", "March 2027")
	expect("in March", grease)
	choose("month", "June 2027")
	expect("in June", grease, insulation)

	b.open(ask[string](b, `"maintenance.html" + location.search`))
	b.await(`texts(".plan-status")[0].includes("June 2027")`)
	expect("from the address", grease, insulation)
}
