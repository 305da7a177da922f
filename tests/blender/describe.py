"""Run by Blender: imports the file named last with default settings and prints what it made of it, as JSON."""

import json
import sys

import bmesh
import bpy
import mathutils
import numpy

# The glTF importer of Blender 3.4 uses an alias that Debian's NumPy has dropped.
numpy.bool = bool


def load(path):
    if path.endswith((".glb", ".gltf")):
        bpy.ops.import_scene.gltf(filepath=path)
    elif path.endswith(".obj"):
        bpy.ops.wm.obj_import(filepath=path)
    else:
        bpy.ops.wm.stl_import(filepath=path)


def images_of(material):
    images = [node.image for node in material.node_tree.nodes if node.type == "TEX_IMAGE"]
    # An image that failed to load has no size.
    return [image.name for image in images if image and image.size[0] > 0]


def nodes_behind(socket):
    for link in socket.links:
        yield link.from_node
        for earlier in link.from_node.inputs:
            yield from nodes_behind(earlier)


def describe_surface(mesh, slot, material):
    """What reaches the shader, and not merely what the material holds."""
    inputs = next(node for node in material.node_tree.nodes if node.type == "BSDF_PRINCIPLED").inputs
    sockets = {"colour": "Base Color", "normal": "Normal", "roughness": "Roughness"}
    behind = {name: {node.type: node for node in nodes_behind(inputs[socket])} for name, socket in sockets.items()}
    faces = [face for face in mesh.faces if face.material_index == slot]
    uv = mesh.loops.layers.uv[0]
    uv_area = sum(abs(sum(loop[uv].uv.cross(loop.link_loop_next[uv].uv) for loop in face.loops)) / 2 for face in faces)
    mapping = behind["colour"].get("MAPPING")
    scale = mapping.inputs["Scale"].default_value[0] if mapping else 1
    colours = []
    if "VERTEX_COLOR" in behind["colour"]:
        layer = mesh.loops.layers.color[0]
        stored = {tuple(face.loops[0][layer])[:3] for face in faces}
        colours = [list(mathutils.Color(colour).from_srgb_to_scene_linear()) for colour in stored]
    return {
        "material": material.name,
        "maps": [name for name, nodes in behind.items() if "TEX_IMAGE" in nodes and nodes["TEX_IMAGE"].image.size[0]],
        "colours": colours,
        "repeat": (sum(face.calc_area() for face in faces) / uv_area) ** 0.5 / scale if uv_area else 0,
    }


def root_of(thing):
    return root_of(thing.parent) if thing.parent else thing


def describe(thing):
    mesh = bmesh.new()
    mesh.from_mesh(thing.data)
    own_volume = mesh.calc_volume(signed=True)
    mesh.transform(thing.matrix_world)
    welded = mesh.copy()
    bmesh.ops.remove_doubles(welded, verts=welded.verts, dist=1e-6)
    return {
        "nonManifoldEdges": sum(not edge.is_manifold for edge in welded.edges),
        "name": thing.name,
        "min": [round(min(vertex.co[axis] for vertex in mesh.verts), 3) + 0 for axis in range(3)],
        "max": [round(max(vertex.co[axis] for vertex in mesh.verts), 3) + 0 for axis in range(3)],
        "volume": mesh.calc_volume(signed=True),
        "ownVolume": own_volume,
        "root": root_of(thing).name,
        "mesh": thing.data.name,
        "uvLayers": len(thing.data.uv_layers),
        "surfaces": [describe_surface(mesh, slot, material) for slot, material in enumerate(thing.data.materials)],
        "faces": len(mesh.faces),
        "materials": {material.name: len(images_of(material)) for material in thing.data.materials},
        "properties": {key: value for key, value in thing.items() if isinstance(value, (str, int, float))},
    }


bpy.ops.wm.read_factory_settings(use_empty=True)
load(sys.argv[-1])
bpy.context.view_layer.update()
print("SCENE " + json.dumps([describe(thing) for thing in bpy.context.scene.objects if thing.type == "MESH"]))
