// Casts keep to the pointee's bases and never raise the alignment.
struct Head { uint kind; };
struct Node : Head { uint weight; };

[numthreads(1, 1, 1)]
void main()
{
    vk::BufferPointer<Head, 8> head = vk::BufferPointer<Head, 8>(0);
    vk::static_pointer_cast<Node>(head);           // error: needs 'Head' or a base of it, but found 'Node'
    vk::reinterpret_pointer_cast<Node, 16>(head);  // error: cannot raise the alignment from 8 to 16
    vk::reinterpret_pointer_cast<Node, 3>(head);   // error: must be a power of two
    vk::reinterpret_pointer_cast<Node, 4, 4>(head); // error: too many template arguments
    vk::reinterpret_pointer_cast<Node>(1u);        // error: needs a vk::BufferPointer, but found 'uint'
    vk::reinterpret_pointer_cast<Texture2D>(head); // error: cannot point to
    head.Get(1);                                   // error: 'Get' takes 0 arguments, but the call has 1
}
