# Run by Godot: prints what the editor made of street.glb, as JSON.
extends SceneTree

var drawn = []
var colliders = []


func _init():
	for building in load("res://street.glb").instance().get_children():
		visit(building, building.name, Transform())
	print("SURVEY ", to_json({"drawn": drawn, "colliders": colliders}))
	quit()


func visit(node, building, parent):
	var place = parent * node.transform
	if node is MeshInstance and node.visible:
		drawn.append(describe(node, building, place))
	if node is CollisionShape and node.get_parent() is StaticBody:
		colliders.append({"building": building, "volume": volume_of(place.xform(node.shape.get_faces()))})
	for child in node.get_children():
		visit(child, building, place)


func describe(node, building, place):
	var box = null
	var surfaces = []
	var has_lightmap_uvs = true
	for i in node.mesh.get_surface_count():
		var arrays = node.mesh.surface_get_arrays(i)
		for point in place.xform(arrays[Mesh.ARRAY_VERTEX]):
			box = AABB(point, Vector3()) if box == null else box.expand(point)
		has_lightmap_uvs = has_lightmap_uvs and arrays[Mesh.ARRAY_TEX_UV2] != null
		surfaces.append(describe_surface(arrays, node.mesh.surface_get_material(i)))
	return {
		"building": building,
		"name": node.name,
		"mesh": node.mesh.get_instance_id(),
		"min": [box.position.x, box.position.y, box.position.z],
		"max": [box.end.x, box.end.y, box.end.z],
		"hasLightmapUvs": has_lightmap_uvs,
		"surfaces": surfaces,
	}


func describe_surface(arrays, material):
	var maps = []
	if material.albedo_texture:
		maps.append("colour")
	if material.normal_enabled and material.normal_texture and arrays[Mesh.ARRAY_TANGENT] != null:
		maps.append("normal")
	if material.roughness_texture and material.roughness_texture_channel == SpatialMaterial.TEXTURE_CHANNEL_GREEN:
		maps.append("roughness")
	var colours = {}
	if material.vertex_color_use_as_albedo:
		for colour in arrays[Mesh.ARRAY_COLOR]:
			colours[colour] = linear(colour) if material.vertex_color_is_srgb else [colour.r, colour.g, colour.b]
	var repeat = repeat_of(arrays) / material.uv1_scale.x
	return {"material": material.resource_name, "maps": maps, "colours": colours.values(), "repeat": repeat}


func repeat_of(arrays):
	var points = arrays[Mesh.ARRAY_VERTEX]
	var uvs = arrays[Mesh.ARRAY_TEX_UV]
	var at = arrays[Mesh.ARRAY_INDEX]
	var area = 0.0
	var uv_area = 0.0
	for i in range(0, at.size(), 3):
		area += (points[at[i + 1]] - points[at[i]]).cross(points[at[i + 2]] - points[at[i]]).length()
		uv_area += abs((uvs[at[i + 1]] - uvs[at[i]]).cross(uvs[at[i + 2]] - uvs[at[i]]))
	return sqrt(area / uv_area) if uv_area > 0 else 0.0


func linear(colour):
	var channels = []
	for value in [colour.r, colour.g, colour.b]:
		channels.append(value / 12.92 if value <= 0.04045 else pow((value + 0.055) / 1.055, 2.4))
	return channels


# Godot's triangles are clockwise.
func volume_of(corners):
	var volume = 0.0
	for i in range(0, corners.size(), 3):
		volume -= corners[i].dot(corners[i + 1].cross(corners[i + 2])) / 6
	return volume
