package solver_test

import (
	"context"
	"fmt"
	"log"

	"millwright/solver"
)

func Example() {
	plant := solver.Plant{Subsystems: []solver.Subsystem{
		{Name: "Screen", Shape: solver.Units{Fail: 0.01, Repair: 0.03}},
		{Name: "Decker", Shape: solver.Units{Count: 2, Need: 1, Standby: solver.Cold, Fail: 0.02, Repair: 0.05}},
	}}
	ctx := context.Background()
	model, err := solver.New(plant)
	if err != nil {
		log.Fatal(err)
	}
	steady, err := model.Steady(ctx)
	if err != nil {
		log.Fatal(err)
	}
	ranking, err := model.Ranking(ctx)
	if err != nil {
		log.Fatal(err)
	}
	// In closed form, 1/A = 1 + 1/3 + 0.4²/1.4 = 152/105.
	fmt.Printf("availability %.8f\n", steady.Availability)
	fmt.Println("fix first:", plant.Subsystems[ranking[0].Subsystem].Name)
	// Output:
	// availability 0.69078947
	// fix first: Screen
}
