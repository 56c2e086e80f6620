// Package compare says what has changed between two versions of a study, from their results JSON alone.
package compare

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"

	"millwright/internal/quantity"
	"millwright/internal/report"
)

// Results is one version of a study's results.
type Results struct {
	file file
	unit quantity.Unit
}

// Title is the study's title, or empty if the results do not give it.
func (r *Results) Title() string { return r.file.Title }

// file is the keys of the results that are compared. A key that is missing is nil or not given.
type file struct {
	Title    string `json:"title"`
	TimeUnit string `json:"time_unit"`
	Source   string `json:"source_sha256"`

	Availability     figure `json:"availability"`
	Unavailability   figure `json:"unavailability"`
	WithPlannedStops figure `json:"availability_with_planned_stops"`
	FullCapacity     figure `json:"full_capacity"`
	Throughput       figure `json:"throughput"`
	FailureFrequency figure `json:"failure_frequency"`
	MeanUpTime       figure `json:"mean_up_time"`
	MeanDownTime     figure `json:"mean_down_time"`
	MTTF             figure `json:"mttf"`

	Interval [2]figure `json:"availability_interval"`
	Fuzzy    struct {
		Alpha        []float64   `json:"alpha"`
		Availability [][2]figure `json:"availability"`
	} `json:"fuzzy"`
	Scenarios []struct {
		Name         string `json:"name"`
		Availability figure `json:"availability"`
	} `json:"scenarios"`
	Shutdown struct {
		BestInterval figure `json:"best_interval"`
	} `json:"shutdown"`
	Replacements []struct {
		Name    string `json:"name"`
		BestAge figure `json:"best_age"`
	} `json:"replacements"`

	Method *struct {
		WhenDown string `json:"when_down"`
	} `json:"method"`
	Crews struct {
		Size int `json:"size"`
	} `json:"crews"`
	Targets     []target   `json:"targets"`
	Ranking     []priority `json:"ranking"`
	Subsystems  []design   `json:"subsystems"`
	Rates       []rate     `json:"rates"`
	Maintenance struct {
		Tasks []task `json:"tasks"`
	} `json:"maintenance"`
}

// figure is a number that may be missing. One that is null is given, and NaN.
type figure struct {
	value float64
	given bool
}

func (f *figure) UnmarshalJSON(data []byte) error {
	f.value, f.given = math.NaN(), true
	return json.Unmarshal(data, &f.value)
}

// Read opens a results.json. Its error is a sentence for the user, without the file's name.
func Read(data []byte) (*Results, error) {
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	// The version is read alone, since a newer format may give any other key another shape.
	var version struct {
		Format int `json:"format"`
	}
	if err := json.Unmarshal(data, &version); err != nil {
		return nil, damaged(err)
	}
	switch {
	case version.Format < 1:
		return nil, errors.New("this is not a file of results, since it has no \"format\"; compare with a site that Millwright built")
	case version.Format > report.Format:
		return nil, fmt.Errorf("these results are in format %d, and this Millwright reads up to format %d; use a newer Millwright", version.Format, report.Format)
	}
	var r Results
	if err := json.Unmarshal(data, &r.file); err != nil {
		return nil, damaged(err)
	}
	var known bool
	if r.unit, known = quantity.ParseUnit(r.file.TimeUnit); !known {
		return nil, fmt.Errorf("the \"time_unit\" of these results is %q, which is no unit of time; compare with an undamaged copy of the site", r.file.TimeUnit)
	}
	return &r, nil
}

func damaged(err error) error {
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("a JSON %s is out of place at byte %d", wrong.Value, wrong.Offset)
	}
	return fmt.Errorf("these results cannot be read (%w); compare with an undamaged copy of the site", err)
}
