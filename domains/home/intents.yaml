# What Home Assistant's intents do. A kind is a domain, or "domain/device_class".

# The intents that work on devices, with the kinds that they reach unless a sentence says which.
# Of several lists, the first that has a device counts.
reach:
  HassTurnOn: []
  HassTurnOff: []
  HassGetState: []
  HassSetPosition: [[cover, valve]]
  HassLightSet: [[light]]
  HassFanSetSpeed: [[fan]]
  HassClimateGetTemperature: [[climate], [sensor/temperature]]
  HassClimateSetTemperature: [[climate]]
  HassClimateSetFanMode: [[climate]]
  HassMediaPause: &players [[media_player]]
  HassMediaUnpause: *players
  HassMediaNext: *players
  HassMediaPrevious: *players
  HassMediaPlayerMute: *players
  HassMediaPlayerUnmute: *players
  HassMediaSearchAndPlay: *players
  HassSetVolume: *players
  HassSetVolumeRelative: *players
  HassVacuumStart: [[vacuum]]
  HassVacuumReturnToBase: [[vacuum]]
  HassVacuumCleanArea: [[vacuum]]
  HassLawnMowerStartMowing: [[lawn_mower]]
  HassLawnMowerDock: [[lawn_mower]]

# Their area is where the work is to be done, and not where the device stands.
travelling: [HassVacuumCleanArea]

# They only answer.
questions: [HassGetState, HassClimateGetTemperature, HassGetWeather, HassGetCurrentTime,
  HassGetCurrentDate, HassTimerStatus, HassRespond]

# What lets someone in. A cover of no class may be a door.
destructive:
  HassTurnOff: [lock]
  HassTurnOn: &doors [cover/door, cover/garage, cover/gate, cover/None]
  HassSetPosition: *doors

# A name that every device of such a kind has, if there are three or more, stands for them all.
wholesale:
  HassTurnOff: [light, fan]
