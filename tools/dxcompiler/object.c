/* Reference counts, and the way from one interface of an object to another. */
#include "tools/dxcompiler/object.h"

#include <assert.h>
#include <string.h>

#include "tools/dxcompiler/platform.h"

bool guid_equal(const Guid *a, const Guid *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

void *heap_allocate(DxcHeap *heap, size_t size)
{
    size = size ? size : 1;
    return heap ? heap->methods->allocate(heap, size) : system_allocate(size);
}

void heap_free(DxcHeap *heap, const void *block)
{
    if (!heap)
        system_free((void *)block);
    else if (block)
        heap->methods->release_block(heap, (void *)block);
}

void *object_new(const Class *type, DxcHeap *heap)
{
    assert(type->size >= sizeof(Object));
    Object *object = heap_allocate(heap, type->size);
    if (!object)
        return NULL;
    memset(object, 0, type->size);
    for (size_t i = 0; i < MOST_METHOD_TABLES; i++)
        object->facets[i] = (Facet){type->tables[i].methods, object};
    object->type = type;
    object->heap = heap;
    object->reference_count = 1;
    dxc_retain(heap);
    return object;
}

Hresult object_create(const Class *type, DxcHeap *heap, const Guid *iid, void **object)
{
    *object = NULL;
    Object *created = object_new(type, heap);
    if (!created)
        return HRESULT_OUT_OF_MEMORY;
    Hresult code = object_query_interface(created, iid, object);
    object_release(created);
    return code;
}

void *object_of(void *self)
{
    return ((Facet *)self)->object;
}

DxcHeap *object_heap(void *self)
{
    return ((Facet *)self)->object->heap;
}

static Facet *find_facet(Object *object, const Guid *iid)
{
    if (guid_equal(iid, &iid_unknown) || guid_equal(iid, &iid_no_marshal))
        return &object->facets[0];
    for (size_t i = 0; i < MOST_METHOD_TABLES; i++) {
        const Guid *const *iids = object->type->tables[i].iids;
        for (size_t j = 0; j < MOST_IIDS_PER_TABLE && iids[j]; j++) {
            if (guid_equal(iid, iids[j]))
                return &object->facets[i];
        }
    }
    return NULL;
}

Hresult object_query_interface(void *self, const Guid *iid, void **object)
{
    if (!object)
        return HRESULT_NULL_POINTER;
    *object = find_facet(object_of(self), iid);
    if (!*object)
        return HRESULT_NO_INTERFACE;
    object_add_ref(self);
    return HRESULT_OK;
}

unsigned long object_add_ref(void *self)
{
    Object *object = object_of(self);
    return (unsigned long)system_add_atomically(&object->reference_count, 1);
}

unsigned long object_release(void *self)
{
    Object *object = object_of(self);
    long count = system_add_atomically(&object->reference_count, -1);
    if (count == 0) {
        DxcHeap *heap = object->heap;
        if (object->type->destroy)
            object->type->destroy(object);
        heap_free(heap, object);
        dxc_release(heap);
    }
    return (unsigned long)count;
}
