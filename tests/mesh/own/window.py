"""Makes window.glb and grid.jpg beside it: blender --background --factory-startup --python window.py"""
import math
import os

import bpy

folder = os.path.dirname(os.path.abspath(__file__))
bpy.ops.wm.read_factory_settings(use_empty=True)


def material(name, colour, roughness, metallic):
    result = bpy.data.materials.new(name)
    result.use_nodes = True
    shader = result.node_tree.nodes["Principled BSDF"]
    shader.inputs["Base Color"].default_value = colour
    shader.inputs["Roughness"].default_value = roughness
    shader.inputs["Metallic"].default_value = metallic
    return result, shader


def box(name, finish, location, size, parent):
    bpy.ops.mesh.primitive_cube_add(size=1, location=location)
    result = bpy.context.object
    result.name, result.scale, result.parent = name, size, parent
    result.data.materials.append(finish)
    return result


image = bpy.data.images.new("grid", 32, 16)
image.generated_type = "COLOR_GRID"
bpy.context.scene.render.image_settings.file_format = "JPEG"
bpy.context.scene.view_settings.view_transform = "Standard"
image.save_render(os.path.join(folder, "grid.jpg"))
image = bpy.data.images.load(os.path.join(folder, "grid.jpg"))

iron, _ = material("iron", (0.5, 0.0, 0.0, 1), 0.25, 1)
painted, shader = material("painted", (1, 1, 1, 1), 0.5, 0)
nodes, links = painted.node_tree.nodes, painted.node_tree.links
texture, mapping, uvs = (nodes.new(f"ShaderNode{kind}") for kind in ("TexImage", "Mapping", "UVMap"))
texture.image = image
mapping.inputs["Location"].default_value = (0.25, 0.5, 0)
mapping.inputs["Rotation"].default_value = (0, 0, math.pi / 2)
mapping.inputs["Scale"].default_value = (2, 3, 1)
links.new(uvs.outputs["UV"], mapping.inputs["Vector"])
links.new(mapping.outputs["Vector"], texture.inputs["Vector"])
links.new(texture.outputs["Color"], shader.inputs["Base Color"])

# A window 1 m wide and 2 m high, whose foot is 1 m up. It faces -Y, as a model does in Blender.
root = bpy.data.objects.new("window", None)
root.location = (0, 0, 1)
bpy.context.collection.objects.link(root)
box("left jamb", iron, (-0.45, 0, 1), (0.1, 0.2, 2), root)
box("mirrored jamb", iron, (0.45, 0, 1), (-0.1, 0.2, 2), root)
box("turned transom", iron, (0, 0, 1.5), (0.1, 0.1, 0.8), root).rotation_euler = (0, math.pi / 2, 0)
bpy.ops.mesh.primitive_plane_add(size=1, location=(0, 0, 1), rotation=(math.pi / 2, 0, 0))
pane = bpy.context.object
pane.scale, pane.parent = (0.8, 2, 1), root
pane.data.materials.append(painted)

bpy.ops.export_scene.gltf(filepath=os.path.join(folder, "window.glb"))
