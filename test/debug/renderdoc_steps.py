"""Steps through a capture of stepping.hlsl with RenderDoc, and checks what a user would see.

Usage: renderdoc_steps.py CAPTURE LEVEL, where the level is -O0 or -O3.
"""

import bisect
import sys
from pathlib import Path
from typing import NamedTuple

import renderdoc

HERE = Path(__file__).parent
METHOD_STACK = ["main", "weigh", "Light::brightness"]


class Stop(NamedTuple):
    """The debugger as it stands before the first instruction of a line."""

    line: int
    text: str
    stack: list
    values: dict


def numbers_of(variable):
    if len(variable.members):
        return [numbers_of(member) for member in variable.members]
    fields = {renderdoc.VarType.Float: "f32v", renderdoc.VarType.SInt: "s32v"}
    numbers = getattr(variable.value, fields.get(variable.type, "u32v"))
    count = variable.rows * variable.columns
    return numbers[0] if count == 1 else list(numbers[:count])


def source_values(mappings, registers):
    return {
        mapping.name: registers[mapping.variables[0].name]
        for mapping in mappings
        if len(mapping.variables) and mapping.variables[0].name in registers
    }


def run_shader(controller, trace):
    while states := controller.ContinueDebug(trace.debugger):
        yield from states


def find_stops(controller, files):
    trace = controller.DebugThread((0, 0, 0), (0, 0, 0))
    infos = list(trace.instInfo)
    instructions = [info.instruction for info in infos]
    registers, stops, last_place = {}, [], None
    for state in run_shader(controller, trace):
        for change in state.changes:
            if change.after.name:
                registers[change.after.name] = numbers_of(change.after)
            else:
                registers.pop(change.before.name, None)
        info = infos[max(bisect.bisect_right(instructions, state.nextInstruction) - 1, 0)]
        place = (info.lineInfo.fileIndex, info.lineInfo.lineStart)
        if place[0] >= 0 and place != last_place:
            last_place = place
            text = files[place[0]].contents.splitlines()[place[1] - 1]
            values = source_values([*trace.sourceVars, *info.sourceVars], registers)
            line = place[1] if files[place[0]].filename.endswith(".hlsl") else -place[1]
            stops.append(Stop(line, text.split("//")[0].strip(), list(state.callstack), values))
    controller.FreeTrace(trace)
    return stops


def expect(found, wanted):
    if found != wanted:
        sys.exit(f"expected {wanted}\nfound    {found}")


def expect_stop(stops, text, stack, **values):
    """Checks the last time that the debugger stands on a line."""
    stop = [stop for stop in stops if stop.text == text][-1]
    shown = {name: stop.values.get(name) for name in values}
    expect((text, stop.stack, shown), (text, stack, values))


def check_sources(debug_info, level):
    expect(debug_info.sourceDebugInformation, True)
    expect(debug_info.debuggable, True)
    expect(
        {Path(file.filename).name: file.contents for file in debug_info.files},
        {name: (HERE / name).read_text() for name in ("stepping.hlsl", "stepping.hlsli")},
    )
    flags = {flag.name: flag.value for flag in debug_info.compileFlags.flags}
    expect(flags["@cmdline"].strip(), f"-T cs_6_6 {level} -fspv-debug=vulkan-with-source")


def check_order(stops):
    """The numbers of the lines, from the first statement on. Those of the include are negative."""
    weigh = [35, 16, 18, 19, 21, -13, -15, 21, 22, -6, -8, -9, 22, 23, 35, 36]
    wanted = [28, 29, 30, 9, 11, 12, 13, 30, 31, *[32, 33, *weigh] * 2, 32, 33, 34, 38, 39, 40]
    expect([stop.line for stop in stops[1:]], wanted)


def check_values(stops):
    expect_stop(stops, "float value = buffer[index];", ["main", "fetch"], index=0, total=None)
    expect_stop(stops, "if (distance > 100)", ["main", "weigh"], distance=3)
    expect_stop(stops, "return x * x;", ["main", "weigh", "square"], x=3, distance=None)
    expect_stop(stops, "total += weight;", ["main"], total=18, weight=2, i=1, steps=4, unused=3)
    expect_stop(stops, "Out[0] = total;", ["main"], total=20, calls=1, weight=None, i=None)


def check_unoptimised_values(stops):
    light = [[1, 2, 6], 2]
    expect_stop(stops, "return value;", ["main", "fetch"], value=2, calls=1)
    expect_stop(stops, "return sum * power;", METHOD_STACK, this=light, sum=9)
    expect_stop(stops, "break;", ["main"], light=light, id=[0, 0, 0], i=2)


def check_optimised_values(stops):
    """The struct exists only as its members."""
    expect_stop(stops, "return sum * power;", METHOD_STACK, **{"this.power": 2, "sum": 9})
    expect_stop(stops, "Out[0] = total;", ["main"], **{"light.color": [1, 2, 6], "light.power": 2})


def main():
    path, level = sys.argv[1:]
    environment = renderdoc.GlobalEnvironment()
    environment.enumerateGPUs = False
    renderdoc.InitialiseReplay(environment, [])
    capture = renderdoc.OpenCaptureFile()
    expect(capture.OpenFile(path, "", None).OK(), True)
    result, controller = capture.OpenCapture(renderdoc.ReplayOptions(), None)
    expect(result.OK() or result.Message(), True)
    actions = controller.GetRootActions()
    dispatch = next(action for action in actions if action.flags & renderdoc.ActionFlags.Dispatch)
    controller.SetFrameEvent(dispatch.eventId, True)
    shader = controller.GetPipelineState().GetShaderReflection(renderdoc.ShaderStage.Compute)

    stops = find_stops(controller, shader.debugInfo.files)
    check_sources(shader.debugInfo, level)
    check_values(stops)
    if level == "-O0":
        check_order(stops)
        check_unoptimised_values(stops)
    else:
        check_optimised_values(stops)
    print(f"RenderDoc {renderdoc.GetVersionString()} at {level}: {len(stops)} stops, as expected")
    controller.Shutdown()
    capture.Shutdown()
    renderdoc.ShutdownReplay()


main()
