\ How many plants of each kind to build, for a peak in MW and a year's energy in GWh. Costs are in millions a year.
Minimize
 cost: 9 wind + 4 solar + 14 gas + 3 battery
Subject To
 peak: 10 wind + 100 gas + 25 battery >= 300
 energy: 150 wind + 60 solar + 200 gas >= 1200
General
 wind solar gas battery
End
