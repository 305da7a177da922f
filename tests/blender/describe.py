"""Run by Blender: imports the file named last with default settings and prints what it made of it, as JSON."""

import json
import sys

import bmesh
import bpy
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


def describe(thing):
    mesh = bmesh.new()
    mesh.from_mesh(thing.data)
    mesh.transform(thing.matrix_world)
    welded = mesh.copy()
    bmesh.ops.remove_doubles(welded, verts=welded.verts, dist=1e-6)
    return {
        "nonManifoldEdges": sum(not edge.is_manifold for edge in welded.edges),
        "name": thing.name,
        "min": [round(min(vertex.co[axis] for vertex in mesh.verts), 3) + 0 for axis in range(3)],
        "max": [round(max(vertex.co[axis] for vertex in mesh.verts), 3) + 0 for axis in range(3)],
        "volume": mesh.calc_volume(signed=True),
        "faces": len(mesh.faces),
        "materials": {material.name: len(images_of(material)) for material in thing.data.materials},
        "properties": {key: value for key, value in thing.items() if isinstance(value, (str, int, float))},
    }


bpy.ops.wm.read_factory_settings(use_empty=True)
load(sys.argv[-1])
bpy.context.view_layer.update()
print("SCENE " + json.dumps([describe(thing) for thing in bpy.context.scene.objects if thing.type == "MESH"]))
