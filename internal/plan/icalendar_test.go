package plan

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

var awkward = Plan{Start: on("2028-01-01"), Shutdown: &Shutdown{Every: Months(6), Duration: 72}, Tasks: []Task{
	{Name: "Rounds", Every: Hours(8)},
	{Name: "Oil; grease, and wipe", Subsystem: "<P-101>", Every: Hours(168), Trade: "Fitters, days", Notes: "One\r\nTwo"},
	{Name: "Month end", Every: Months(1), First: on("2028-01-31"), Labour: 2},
	{Name: "Felt", Every: Hours(500), Duration: 30, Labour: 60},
	{Name: "Three days", Every: Hours(72)},
	{Name: "x\r\nEND:VEVENT\rBEGIN:VEVENT\x00 " + strings.Repeat("λ漢 ", 40), Every: Months(12)},
	{Name: "Not this year", Every: Months(60), First: on("2031-01-01")},
}}

type readEvent struct {
	ID, Summary string
	Days        int
	Dates       []string
}

// readWithPython has Python's icalendar and dateutil parse a calendar and expand its rules.
func readWithPython(t *testing.T, file []byte) []readEvent {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import icalendar, dateutil").Run() != nil {
			continue
		}
		command := exec.Command(python, "testdata/read_calendar.py")
		command.Stdin, command.Stderr = bytes.NewReader(file), t.Output()
		output, err := command.Output()
		var events []readEvent
		if err != nil || json.Unmarshal(output, &events) != nil {
			t.Fatalf("%v: %s", err, output)
		}
		return events
	}
	if os.Getenv("CI") == "true" {
		t.Fatal("python3-icalendar is not installed")
	}
	t.Skip("install python3-icalendar to read the calendar with a second parser")
	return nil
}

func TestAnotherParserReadsTheCalendar(t *testing.T) {
	calendar := awkward.Calendar()
	events := readWithPython(t, calendar.ICalendar(Source{Key: "mill", Title: "Mill, north"}))
	read := 0
	for _, series := range calendar.All() {
		var dates []string
		for _, event := range events {
			if event.Summary == oneLine(series.Task.Title()) && event.Days == series.Task.Days() {
				dates, read = append(dates, event.Dates...), read+1
			}
		}
		if !slices.Equal(dates, datesOf(series)) {
			t.Errorf("%q: read %v, want %v", series.Task.Name, dates, datesOf(series))
		}
	}
	if read != len(events) || read < 30 {
		t.Errorf("%d events, of which %d belong to a task", len(events), read)
	}
}

func TestLinesKeepToTheStandard(t *testing.T) {
	file := string(awkward.Calendar().ICalendar(Source{Title: "a\rb"}))
	for line := range strings.SplitSeq(file, "\r\n") {
		if len(line) > 75 || !utf8.ValidString(line) || strings.ContainsAny(line, "\r\n\x00") {
			t.Errorf("%q", line)
		}
	}
}

func TestIDsAreStable(t *testing.T) {
	ids := func(p Plan, key string) []string {
		return regexp.MustCompile(`UID:\S+`).FindAllString(string(p.Calendar().ICalendar(Source{Key: key})), -1)
	}
	shared := func(a, b []string) int {
		return len(a) - len(slices.DeleteFunc(slices.Clone(a), func(id string) bool { return slices.Contains(b, id) }))
	}
	before := Plan{Start: on("2027-01-04"), Tasks: []Task{
		{Name: "Oil", Every: Hours(168), Labour: 1}, {Name: "Oil", Every: Hours(168), Labour: 1}, {Name: "Belts", Every: Months(3), Labour: 1},
	}}
	own := ids(before, "a")
	if len(slices.Compact(slices.Sorted(slices.Values(own)))) != 6 {
		t.Fatalf("want six different ids: %v", own)
	}
	after := Plan{Start: before.Start, Tasks: append(repeated(9, Task{Every: Months(3), Labour: 9}), before.Tasks[2], before.Tasks[0], before.Tasks[1])}
	if shared(own, ids(after, "a")) != len(own) {
		t.Error("ids change when tasks are added and reordered")
	}
	if shared(own, ids(before, "b")) != 0 || shared(own, ids(Plan{Start: on("2028-01-03"), Tasks: before.Tasks}, "a")) != 0 {
		t.Error("another study or year has the same ids")
	}
}
