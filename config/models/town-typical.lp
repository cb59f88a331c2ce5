\ One of three weather years of a small town's power supply: a typical year. All figures are invented.
\ cap_*: what to build, in MW, which is the same in every year. Costs are in euros a year.
\ gen_gas_* and unserved_*: MW in each of five periods that stand for the year.

Minimize
 cost:
  + 150000 cap_wind + 52000 cap_solar + 62000 cap_gas
  + 197100 gen_gas_winter_day + 2190000 unserved_winter_day
  + 180000 gen_gas_winter_night + 2000000 unserved_winter_night
  + 197100 gen_gas_summer_day + 2190000 unserved_summer_day
  + 197100 gen_gas_summer_night + 2190000 unserved_summer_night
  + 17100 gen_gas_cold_snap + 190000 unserved_cold_snap

Subject To
 demand_winter_day: 0.42 cap_wind + 0.14 cap_solar + gen_gas_winter_day + unserved_winter_day >= 900
 max_gas_winter_day: gen_gas_winter_day - 0.95 cap_gas <= 0
 demand_winter_night: 0.45 cap_wind + gen_gas_winter_night + unserved_winter_night >= 650
 max_gas_winter_night: gen_gas_winter_night - 0.95 cap_gas <= 0
 demand_summer_day: 0.22 cap_wind + 0.46 cap_solar + gen_gas_summer_day + unserved_summer_day >= 700
 max_gas_summer_day: gen_gas_summer_day - 0.95 cap_gas <= 0
 demand_summer_night: 0.26 cap_wind + gen_gas_summer_night + unserved_summer_night >= 480
 max_gas_summer_night: gen_gas_summer_night - 0.95 cap_gas <= 0
 demand_cold_snap: 0.1 cap_wind + 0.05 cap_solar + gen_gas_cold_snap + unserved_cold_snap >= 1050
 max_gas_cold_snap: gen_gas_cold_snap - 0.95 cap_gas <= 0
End
