\ An island plans its power supply. All figures are invented.
\ cap_*: what to build, in MW. Costs are in euros a year.
\ gen_*, charge_* and release_*: MW in each of ten periods that stand for the year.
\ The battery stores four hours and ends each kind of day as it began. Gas is capped by CO2, and biomass by its fuel.

Minimize
 cost:
  + 125000 cap_wind + 52000 cap_solar + 62000 cap_gas + 190000 cap_biomass + 58000 cap_battery + 85000 cap_cable
  + 96360 gen_gas_winter_night + 60225 gen_biomass_winter_night + 89790 gen_cable_winter_night
  + 64240 gen_gas_winter_morning + 40150 gen_biomass_winter_morning + 59860 gen_cable_winter_morning
  + 64240 gen_gas_winter_noon + 40150 gen_biomass_winter_noon + 59860 gen_cable_winter_noon
  + 96360 gen_gas_winter_evening + 60225 gen_biomass_winter_evening + 89790 gen_cable_winter_evening
  + 96360 gen_gas_summer_night + 60225 gen_biomass_summer_night + 89790 gen_cable_summer_night
  + 96360 gen_gas_summer_morning + 60225 gen_biomass_summer_morning + 89790 gen_cable_summer_morning
  + 128480 gen_gas_summer_noon + 80300 gen_biomass_summer_noon + 119720 gen_cable_summer_noon
  + 107360 gen_gas_summer_evening + 67100 gen_biomass_summer_evening + 100040 gen_cable_summer_evening
  + 10560 gen_gas_calm_day + 6600 gen_biomass_calm_day + 9840 gen_cable_calm_day
  + 10560 gen_gas_calm_evening + 6600 gen_biomass_calm_evening + 9840 gen_cable_calm_evening

Subject To
 demand_winter_night: gen_wind_winter_night + gen_gas_winter_night + gen_biomass_winter_night + gen_cable_winter_night + release_winter_night - charge_winter_night = 620
 max_wind_winter_night: gen_wind_winter_night - 0.52 cap_wind <= 0
 max_gas_winter_night: gen_gas_winter_night - 0.95 cap_gas <= 0
 max_biomass_winter_night: gen_biomass_winter_night - 0.9 cap_biomass <= 0
 max_cable_winter_night: gen_cable_winter_night - cap_cable <= 0
 max_battery_winter_night: charge_winter_night + release_winter_night - cap_battery <= 0
 demand_winter_morning: gen_wind_winter_morning + gen_solar_winter_morning + gen_gas_winter_morning + gen_biomass_winter_morning + gen_cable_winter_morning + release_winter_morning - charge_winter_morning = 880
 max_wind_winter_morning: gen_wind_winter_morning - 0.46 cap_wind <= 0
 max_solar_winter_morning: gen_solar_winter_morning - 0.08 cap_solar <= 0
 max_gas_winter_morning: gen_gas_winter_morning - 0.95 cap_gas <= 0
 max_biomass_winter_morning: gen_biomass_winter_morning - 0.9 cap_biomass <= 0
 max_cable_winter_morning: gen_cable_winter_morning - cap_cable <= 0
 max_battery_winter_morning: charge_winter_morning + release_winter_morning - cap_battery <= 0
 demand_winter_noon: gen_wind_winter_noon + gen_solar_winter_noon + gen_gas_winter_noon + gen_biomass_winter_noon + gen_cable_winter_noon + release_winter_noon - charge_winter_noon = 900
 max_wind_winter_noon: gen_wind_winter_noon - 0.44 cap_wind <= 0
 max_solar_winter_noon: gen_solar_winter_noon - 0.3 cap_solar <= 0
 max_gas_winter_noon: gen_gas_winter_noon - 0.95 cap_gas <= 0
 max_biomass_winter_noon: gen_biomass_winter_noon - 0.9 cap_biomass <= 0
 max_cable_winter_noon: gen_cable_winter_noon - cap_cable <= 0
 max_battery_winter_noon: charge_winter_noon + release_winter_noon - cap_battery <= 0
 demand_winter_evening: gen_wind_winter_evening + gen_gas_winter_evening + gen_biomass_winter_evening + gen_cable_winter_evening + release_winter_evening - charge_winter_evening = 1050
 max_wind_winter_evening: gen_wind_winter_evening - 0.4 cap_wind <= 0
 max_gas_winter_evening: gen_gas_winter_evening - 0.95 cap_gas <= 0
 max_biomass_winter_evening: gen_biomass_winter_evening - 0.9 cap_biomass <= 0
 max_cable_winter_evening: gen_cable_winter_evening - cap_cable <= 0
 max_battery_winter_evening: charge_winter_evening + release_winter_evening - cap_battery <= 0
 demand_summer_night: gen_wind_summer_night + gen_gas_summer_night + gen_biomass_summer_night + gen_cable_summer_night + release_summer_night - charge_summer_night = 480
 max_wind_summer_night: gen_wind_summer_night - 0.24 cap_wind <= 0
 max_gas_summer_night: gen_gas_summer_night - 0.95 cap_gas <= 0
 max_biomass_summer_night: gen_biomass_summer_night - 0.9 cap_biomass <= 0
 max_cable_summer_night: gen_cable_summer_night - cap_cable <= 0
 max_battery_summer_night: charge_summer_night + release_summer_night - cap_battery <= 0
 demand_summer_morning: gen_wind_summer_morning + gen_solar_summer_morning + gen_gas_summer_morning + gen_biomass_summer_morning + gen_cable_summer_morning + release_summer_morning - charge_summer_morning = 680
 max_wind_summer_morning: gen_wind_summer_morning - 0.2 cap_wind <= 0
 max_solar_summer_morning: gen_solar_summer_morning - 0.35 cap_solar <= 0
 max_gas_summer_morning: gen_gas_summer_morning - 0.95 cap_gas <= 0
 max_biomass_summer_morning: gen_biomass_summer_morning - 0.9 cap_biomass <= 0
 max_cable_summer_morning: gen_cable_summer_morning - cap_cable <= 0
 max_battery_summer_morning: charge_summer_morning + release_summer_morning - cap_battery <= 0
 demand_summer_noon: gen_wind_summer_noon + gen_solar_summer_noon + gen_gas_summer_noon + gen_biomass_summer_noon + gen_cable_summer_noon + release_summer_noon - charge_summer_noon = 760
 max_wind_summer_noon: gen_wind_summer_noon - 0.22 cap_wind <= 0
 max_solar_summer_noon: gen_solar_summer_noon - 0.68 cap_solar <= 0
 max_gas_summer_noon: gen_gas_summer_noon - 0.95 cap_gas <= 0
 max_biomass_summer_noon: gen_biomass_summer_noon - 0.9 cap_biomass <= 0
 max_cable_summer_noon: gen_cable_summer_noon - cap_cable <= 0
 max_battery_summer_noon: charge_summer_noon + release_summer_noon - cap_battery <= 0
 demand_summer_evening: gen_wind_summer_evening + gen_solar_summer_evening + gen_gas_summer_evening + gen_biomass_summer_evening + gen_cable_summer_evening + release_summer_evening - charge_summer_evening = 780
 max_wind_summer_evening: gen_wind_summer_evening - 0.26 cap_wind <= 0
 max_solar_summer_evening: gen_solar_summer_evening - 0.1 cap_solar <= 0
 max_gas_summer_evening: gen_gas_summer_evening - 0.95 cap_gas <= 0
 max_biomass_summer_evening: gen_biomass_summer_evening - 0.9 cap_biomass <= 0
 max_cable_summer_evening: gen_cable_summer_evening - cap_cable <= 0
 max_battery_summer_evening: charge_summer_evening + release_summer_evening - cap_battery <= 0
 demand_calm_day: gen_wind_calm_day + gen_solar_calm_day + gen_gas_calm_day + gen_biomass_calm_day + gen_cable_calm_day + release_calm_day - charge_calm_day = 900
 max_wind_calm_day: gen_wind_calm_day - 0.06 cap_wind <= 0
 max_solar_calm_day: gen_solar_calm_day - 0.12 cap_solar <= 0
 max_gas_calm_day: gen_gas_calm_day - 0.95 cap_gas <= 0
 max_biomass_calm_day: gen_biomass_calm_day - 0.9 cap_biomass <= 0
 max_cable_calm_day: gen_cable_calm_day - 0.5 cap_cable <= 0
 max_battery_calm_day: charge_calm_day + release_calm_day - cap_battery <= 0
 demand_calm_evening: gen_wind_calm_evening + gen_gas_calm_evening + gen_biomass_calm_evening + gen_cable_calm_evening + release_calm_evening - charge_calm_evening = 1050
 max_wind_calm_evening: gen_wind_calm_evening - 0.05 cap_wind <= 0
 max_gas_calm_evening: gen_gas_calm_evening - 0.95 cap_gas <= 0
 max_biomass_calm_evening: gen_biomass_calm_evening - 0.9 cap_biomass <= 0
 max_cable_calm_evening: gen_cable_calm_evening - 0.5 cap_cable <= 0
 max_battery_calm_evening: charge_calm_evening + release_calm_evening - cap_battery <= 0
 cycle_winter: + 6.34 charge_winter_night - 7.2 release_winter_night + 4.22 charge_winter_morning - 4.8 release_winter_morning + 4.22 charge_winter_noon - 4.8 release_winter_noon + 6.34 charge_winter_evening - 7.2 release_winter_evening = 0
 energy_winter: + 7.2 release_winter_night + 4.8 release_winter_morning + 4.8 release_winter_noon + 7.2 release_winter_evening - 4 cap_battery <= 0
 cycle_summer: + 4.75 charge_summer_night - 5.4 release_summer_night + 4.75 charge_summer_morning - 5.4 release_summer_morning + 6.33 charge_summer_noon - 7.2 release_summer_noon + 5.29 charge_summer_evening - 6.01 release_summer_evening = 0
 energy_summer: + 5.4 release_summer_night + 5.4 release_summer_morning + 7.2 release_summer_noon + 6.01 release_summer_evening - 4 cap_battery <= 0
 cycle_calm: + 10.6 charge_calm_day - 12 release_calm_day + 10.6 charge_calm_evening - 12 release_calm_evening = 0
 energy_calm: + 12 release_calm_day + 12 release_calm_evening - 4 cap_battery <= 0
 co2_tonnes: 438 gen_gas_winter_night + 292 gen_gas_winter_morning + 292 gen_gas_winter_noon + 438 gen_gas_winter_evening + 438 gen_gas_summer_night + 438 gen_gas_summer_morning + 584 gen_gas_summer_noon + 488 gen_gas_summer_evening + 48 gen_gas_calm_day + 48 gen_gas_calm_evening <= 400000
 biomass_fuel: 1095 gen_biomass_winter_night + 730 gen_biomass_winter_morning + 730 gen_biomass_winter_noon + 1095 gen_biomass_winter_evening + 1095 gen_biomass_summer_night + 1095 gen_biomass_summer_morning + 1460 gen_biomass_summer_noon + 1220 gen_biomass_summer_evening + 120 gen_biomass_calm_day + 120 gen_biomass_calm_evening <= 1500000

Bounds
 cap_wind <= 2500
 cap_solar <= 2500
 cap_gas <= 1200
 cap_biomass <= 400
 cap_battery <= 800
 cap_cable <= 500
End
