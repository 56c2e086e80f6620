package observed

import (
	"millwright/internal/stoplog"
	"millwright/internal/stoplog/span"
)

// Block is a plant as its logs see it: an asset, or parts of which so many must be up.
// The zero Block is equipment that no log covers.
type Block struct {
	Asset *stoplog.Asset
	Parts []Block
	Need  int
}

// Series gives the block that needs all its parts.
func Series(parts ...Block) Block { return Block{Parts: parts, Need: len(parts)} }

// vital lists the assets that have no redundancy.
func (b Block) vital() []*stoplog.Asset {
	if b.Asset != nil {
		return []*stoplog.Asset{b.Asset}
	}
	var assets []*stoplog.Asset
	if b.Need == len(b.Parts) {
		for _, part := range b.Parts {
			assets = append(assets, part.vital()...)
		}
	}
	return assets
}

// down gives the time for which the block was down, and how many of its ends are assets and how many are not covered.
func (b Block) down() (stopped span.Set, covered, uncovered int) {
	switch {
	case b.Asset != nil:
		return span.Union(stopsOf(b.Asset)).Minus(b.Asset.Idle), 1, 0
	case len(b.Parts) == 0:
		return nil, 0, 1
	}
	sets := make([]span.Set, len(b.Parts))
	for i, part := range b.Parts {
		set, with, without := part.down()
		sets[i], covered, uncovered = set, covered+with, uncovered+without
	}
	return span.AtLeast(len(b.Parts)-b.Need+1, sets), covered, uncovered
}

// Plant is how the plant fared in the time that all its logs cover.
type Plant struct {
	Period
	Months []Period
	// Complete is false if some equipment has no log. That is then counted as always up.
	Complete bool
	// Calendar is the log whose months these are.
	Calendar *stoplog.Log
}

// Period is the plant's record for a stretch of time, without the time that is idle or off shift.
type Period struct {
	span.Span
	Uptime, Downtime float64
}

// Availability is the share of that time for which the plant was up.
func (p Period) Availability() float64 { return p.Uptime / (p.Uptime + p.Downtime) }

// observePlant gives nil if the logs cover none of the plant, or share no operating time.
func observePlant(sources []Source, plant Block, idle span.Set, unit span.Time) *Plant {
	stopped, covered, uncovered := plant.down()
	if covered == 0 {
		return nil
	}
	result := &Plant{Complete: uncovered == 0}
	var window span.Span
	for _, source := range sources {
		if len(source.Used) == 0 {
			continue
		}
		if result.Calendar == nil {
			result.Calendar, window = source.Log, source.Log.Window
		}
		window, idle = window.Clip(source.Log.Window), span.Union(idle, source.Log.Idle)
	}
	operating := (*span.Clock)(nil).Without(idle)
	running := operating.Without(stopped)
	period := func(during span.Span) Period {
		up := running.During(during)
		return Period{during, float64(up) / float64(unit), float64(operating.During(during)-up) / float64(unit)}
	}
	if operating.During(window) == 0 {
		return nil
	}
	result.Period = period(window)
	for _, month := range result.Calendar.Months(window) {
		if operating.During(month) > 0 {
			result.Months = append(result.Months, period(month))
		}
	}
	return result
}
