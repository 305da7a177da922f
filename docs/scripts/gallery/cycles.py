# Renders a .glb in Cycles. Its arguments are the file, the picture, and the view, size and sun as JSON.
import json
import sys

import bpy
import numpy
from mathutils import Vector

numpy.bool = bool  # Debian's Blender is older than its numpy.
source, picture, settings = sys.argv[sys.argv.index("--") + 1 :]
settings = json.loads(settings)
view = settings["view"]

bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_scene.gltf(filepath=source)
scene = bpy.context.scene


def add(data, place=(0, 0, 0)):
    made = bpy.data.objects.new(data.name, data)
    made.location = place
    scene.collection.objects.link(made)
    return made


def ground(name, south, north, height, colours, brick_size):
    bpy.ops.mesh.primitive_cube_add(location=(0, (south + north) / 2, height - 1), scale=(2000, (north - south) / 2, 1))
    material = bpy.data.materials.new(name)
    material.use_nodes = True
    nodes, links = material.node_tree.nodes, material.node_tree.links
    flags = nodes.new("ShaderNodeTexBrick")
    for socket, colour in zip(["Color1", "Color2", "Mortar"], colours):
        flags.inputs[socket].default_value = (*colour, 1)
    flags.inputs["Scale"].default_value = 1 / brick_size
    flags.inputs["Mortar Size"].default_value = 0.006
    links.new(nodes.new("ShaderNodeNewGeometry").outputs["Position"], flags.inputs["Vector"])
    links.new(flags.outputs["Color"], nodes["Principled BSDF"].inputs["Base Color"])
    nodes["Principled BSDF"].inputs["Roughness"].default_value = 0.9
    bpy.context.object.data.materials.append(material)


ground("pavement", -5, 2000, 0, [(0.36, 0.34, 0.3), (0.3, 0.285, 0.26), (0.16, 0.15, 0.14)], 2)
ground("street", -2000, -5, -0.12, [(0.2, 0.195, 0.19), (0.14, 0.135, 0.13), (0.07, 0.07, 0.07)], 0.5)

scene.world = bpy.data.worlds.new("sky")
scene.world.use_nodes = True
nodes, links = scene.world.node_tree.nodes, scene.world.node_tree.links
axes, ramp = nodes.new("ShaderNodeSeparateXYZ"), nodes.new("ShaderNodeValToRGB")
links.new(nodes.new("ShaderNodeTexCoord").outputs["Generated"], axes.inputs[0])
links.new(axes.outputs["Z"], ramp.inputs[0])
links.new(ramp.outputs[0], nodes["Background"].inputs["Color"])
ramp.color_ramp.elements[0].color = (0.85, 0.87, 0.88, 1)
ramp.color_ramp.elements[1].color = (0.3, 0.42, 0.66, 1)
ramp.color_ramp.elements.new(0.33).color = (0.36, 0.54, 0.82, 1)

sun = add(bpy.data.lights.new("sun", "SUN"))
sun.rotation_euler = Vector(settings["sun"]).to_track_quat("Z", "Y").to_euler()
sun.data.energy, sun.data.color, sun.data.angle = 3.1, (1, 0.9, 0.76), 0.02

scene.camera = add(bpy.data.cameras.new("eye"), view["eye"])
way = Vector((*view["towards"][:2], view["eye"][2])) - scene.camera.location
scene.camera.rotation_euler = way.to_track_quat("-Z", "Y").to_euler()
lens = scene.camera.data
lens.lens, lens.shift_y, lens.clip_end = lens.sensor_width / 2 / view["spread"], view["shift"] / view["spread"] / 2, 5000

scene.render.engine = "CYCLES"
# Debian's Blender has no denoiser.
scene.cycles.samples, scene.cycles.use_denoising, scene.cycles.max_bounces = settings["samples"], False, 4
scene.cycles.caustics_reflective, scene.cycles.filter_width = False, 1.3
scene.view_settings.view_transform = "Standard"
scene.render.resolution_x, scene.render.resolution_y = settings["width"], settings["height"]
scene.render.image_settings.file_format, scene.render.image_settings.quality = "JPEG", 86
scene.render.filepath = picture
bpy.ops.render.render(write_still=True)
