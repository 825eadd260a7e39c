"""Prints simulated-sensors.csv. Needs NumPy; README.md states the recipe."""

import numpy as np

HOURS = 28 * 24
SEED = 2024
SENSORS = ("boiler", "fan", "mixer", "pump", "tank", "valve")


def noise(random: np.random.RandomState) -> np.ndarray:
    """An AR(1) with 0.5 and shocks of deviation 1."""
    values = random.standard_normal(HOURS)
    for hour in range(1, HOURS):
        values[hour] += 0.5 * values[hour - 1]
    return values


def readings(sensor: str, random: np.random.RandomState) -> np.ndarray:
    hour = np.arange(HOURS)
    angle = 2 * np.pi * hour / 24 + random.uniform(0, 2 * np.pi)
    course = random.uniform(40, 80) + 5 * np.sin(angle) + 2 * np.sin(2 * angle)
    scale = np.where(hour >= 20 * 24, 4, 1) if sensor == "boiler" else 1
    values = course + scale * noise(random)
    if sensor == "pump":
        values[26 * 24 + 9 :] -= 8
    if sensor == "valve":
        values[27 * 24 + 6 :] = values[27 * 24 + 6]
    return values


def main() -> None:
    random = np.random.RandomState(SEED)
    series = {sensor: readings(sensor, random) for sensor in SENSORS}
    print("time,sensor,reading")
    for hour in range(HOURS):
        time = np.datetime64("2024-03-01T00:00") + np.timedelta64(hour, "h")
        for sensor in SENSORS:
            print(f"{time},{sensor},{series[sensor][hour]:.2f}")


if __name__ == "__main__":
    main()
